// Up to 0.3, the toolchain was a folder of every project.
import { isUtf8 } from 'node:buffer';
import { PACKAGE } from '../../../internals/paths';
import { git } from '../../../internals/trim/commands';
import type { Manifest } from '../../../internals/trim/manifest';
import { isText, readTree, saveTree, type Tree } from '../../../internals/trim/tree';
import { BRAND } from '../../brand';
import { gitList } from '../../history';
import { leaveInternals } from '../../migrate/old/ownTools';
import { MANUAL } from '../../toolchain';
import { isOlder, manifestOf, type Base } from '../base';
import { listConflicts } from '../conflicts';
import { carryEdits, keepOwn } from './edits';
import { followToolchain } from './mentions';
import { dropStaleProxy } from './staleProxy';

const WHAT_MOVED = `The toolchain is now a package, ${PACKAGE}, and the manual is in ${MANUAL}.
- The product's name, logo and manifest colours are in ${BRAND}, and nginx.conf is at the top.
- The tests of Bedplate's own plumbing are gone, which lowers the coverage that Jest reports.`;

const EXTEND = 'Take the new version, and add your own settings after the preset.';

/** Where an edit to one of these belongs now. */
const NEW_PLACES: Record<string, string> = {
  'server/index.ts': 'Take the new version, and make your edit in server/start.ts.',
  'eslint.config.mjs': EXTEND,
  'jest.config.js': EXTEND,
  'playwright.config.ts': EXTEND,
  'stylelint.config.mjs': EXTEND,
};

/** What the user has changed in an internals/ that came with an earlier release. */
export function listEditedInternals(root: string, base: Base, { bedplate }: Manifest) {
  if (!isOlder(base.madeWith, '0.4.0')) return [];
  // A migrated app came with files of its own there.
  const kinds = bedplate?.migrated ? 'DMT' : 'ADMT';
  const diff = [
    'diff',
    '--relative',
    '--name-only',
    '--no-renames',
    `--diff-filter=${kinds}`,
    '-z',
  ];
  return gitList(root, ...diff, base.commit, 'HEAD', '--', 'internals');
}

export const describeEjection = (edited: readonly string[]) =>
  `This project stays ejected, with the toolchain's source in internals/, because you have changed:
${edited.map((file) => `  ${file}`).join('\n')}
Upgrades go on merging with your edits. To drop them and take the package, upgrade again with --uneject.`;

/** Brings the user's own files up to date with where the toolchain is. Returns those that it changed. */
function followEverywhere(root: string, template: Tree): string[] {
  const isEjected = template.has('internals/package.json');
  const conflicts = listConflicts(root);
  const names = gitList(root, 'ls-files', '--stage', '-z').flatMap(
    (entry) => /^100\d+ \w+ 0\t(.*)/s.exec(entry)?.[1] ?? [],
  );
  const isOwn = (file: string) =>
    !conflicts.includes(file) && !(isEjected && file.startsWith('internals/'));
  const mayMention = (file: string) =>
    isText(file) || /^(internals\/|\.prettierignore$)|\.(sh|yaml)$/.test(file);

  const before = readTree(
    root,
    names.filter((file) => isOwn(file) && mayMention(file)),
  );
  const after = isEjected ? new Map(before) : leaveInternals(before);
  for (const [file, content] of after) {
    if (template.get(file)?.equals(content) || !isUtf8(content) || file.endsWith('lock.json'))
      continue;
    const text = content.toString();
    const next = file.endsWith('.md')
      ? text.replace(/(?<=\]\()docs(\/[\w/-]+\.md)/g, (link, page: string) =>
          file === 'README.md' && !after.has(link) ? MANUAL + page : link,
        )
      : followToolchain(file, text, isEjected);
    if (next !== text) after.set(file, Buffer.from(next));
  }

  saveTree(root, after, before);
  const changed = [...after.keys()].filter((file) => after.get(file) !== before.get(file));
  const gone = [...before.keys()].filter((file) => !after.has(file));
  if (changed.length > 0)
    git(root, ['update-index', '--add', '--remove', '--', ...changed, ...gone]);
  return changed;
}

/** Carries the user's work over to the toolchain as a package, and returns what to tell them. */
export function leaveSecondLayout(root: string, base: Base, template: Tree): string[] {
  const moves = manifestOf(template).bedplate?.migrated?.moved ?? {};
  const notes = [
    WHAT_MOVED,
    ...dropStaleProxy(root, base.commit),
    ...carryEdits(root, moves).map(
      (file) => `${file}: what you had set there has moved to ${BRAND} or package.json.`,
    ),
    ...keepOwn(root, isOlder(base.madeWith, '0.3.0')).map(
      (file) => `${file} stays as you had it. Bedplate's own is in the template that was merged.`,
    ),
    ...followEverywhere(root, template).map((file) => `${file}: its paths follow the toolchain.`),
  ];
  return [
    ...notes,
    ...listConflicts(root).flatMap((file) =>
      NEW_PLACES[file] ? `${file}: ${NEW_PLACES[file]}` : [],
    ),
  ];
}
