import type { Tree } from '../../internals/trim/tree';
import { readAt } from '../history';

export const BACK_END = 'app/containers/Session/backEnd.ts';

const ACCOUNTS = 'server/accounts/index.ts';

/** New accounts are of no use while the app signs in elsewhere. The file is the user's, so it stays. */
export function noteFittedBackEnd(
  root: string,
  base: Tree,
  template: { commit: string; files: Tree },
): string[] {
  const gainsAccounts = template.files.has(ACCOUNTS) && !base.has(ACCOUNTS);
  const original = base.get(BACK_END);
  if (!gainsAccounts || !original || readAt(root, 'HEAD', BACK_END)?.equals(original)) return [];
  return [
    `${BACK_END} is fitted to another back end. Accounts need the original: git checkout ${template.commit.slice(0, 12)} -- ${BACK_END}`,
  ];
}
