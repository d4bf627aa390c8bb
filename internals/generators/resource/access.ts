import path from 'node:path';
import { onDemand } from '../../onDemand';
import type { Project } from '../folder';
import type { Field, Target } from './fields';

export type Access = NonNullable<Target['access']>;

/** Each mode's policy, by the names in server/accounts/owned/policy.ts. */
export const POLICIES = {
  owner: { read: 'owner', write: 'owner', says: 'each user has their own rows' },
  shared: { read: 'signedIn', write: 'signedIn', says: 'all signed-in users read and write' },
  public: {
    read: 'anyone',
    write: 'ownerOrAdmin',
    says: 'anyone reads; the owner or an admin writes',
  },
  admin: { read: 'admin', write: 'admin', says: 'only admins read and write' },
} satisfies Record<Access, object>;

export const MODES = Object.keys(POLICIES) as Access[];

export function toAccess(typed = 'owner') {
  const access = MODES.find((mode) => mode === typed.toLowerCase());
  if (access) return access;
  throw new Error(`--access cannot be "${typed.slice(0, 80)}". Choose from: ${MODES.join(', ')}.`);
}

/** The mode that a policy's code reads like. Undefined if its owner has written their own `read`. */
export function accessIn(policy = 'read: owner,') {
  const read = /\bread: (\w+)\s*[,}]/.exec(policy)?.[1];
  return MODES.find((mode) => POLICIES[mode].read === read);
}

/** The modes whose rows all who read a resource of this mode may read too. */
const READABLE: Record<Access, Access[]> = {
  owner: ['owner', 'shared', 'public'],
  shared: ['shared', 'public'],
  public: ['public'],
  admin: ['admin', 'shared', 'public'],
};

/** Says what follows from a relation to rows that some users may not read. */
export function checkRelations({ notes }: Project, access: Access | undefined, fields: Field[]) {
  for (const { name, target, isOptional } of fields) {
    if (!access || !target?.access || READABLE[access].includes(target.access)) continue;
    const rows = target.plural.pascal;
    if (target.access === 'admin' && !isOptional) {
      throw new Error(
        `Only admins may read ${rows}, so nobody else could fill in ${name}. ` +
          'Make it optional with a ?, or use --access=admin.',
      );
    }
    notes.push(
      `Not everyone who reads these rows may read the ${rows} in ${name}. They will see only a number there.`,
    );
  }
}

function isSignUpClosed(root: string) {
  const { loadSettings } = onDemand<typeof import('../../entries/server')>(
    __filename,
    '../../entries/server',
  );
  try {
    return (
      Reflect.get(loadSettings({}, process.env, path.join(root, '.env')), 'isSignUpClosed') === true
    );
  } catch {
    // The server says what is wrong with the settings.
    return false;
  }
}

/** What the product's owner has to do before the rows are in the right hands. */
export function adviseOn({ notes, draft }: Project, access: Access) {
  if (access === 'shared' && !isSignUpClosed(draft.root)) {
    notes.push(
      'Warning: sign-up is open, so anyone can make an account, and then read, change and delete these rows. ' +
        'Set SIGN_UP=closed in .env and on your server, and invite your users.',
    );
  }
  if (access === 'admin') notes.push('To make an admin: npm run make-admin -- name@example.com');
}
