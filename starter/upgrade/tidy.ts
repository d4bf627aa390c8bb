import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findPackage } from '../../internals/packages';
import { PACKAGE } from '../../internals/paths';
import { git } from '../../internals/trim/commands';
import type { Tree } from '../../internals/trim/tree';
import { gitList, withIdentity } from '../history';
import { manifestOf } from './base';

export const TIDY_BY_HAND =
  'Then run `npm run extract-intl`, `npm run format` and, if you use suit, `npm run suit -- up --once`.';

/** The files that the merge has changed and that are not simply the template's. */
function listMerged(root: string, merge: string) {
  const differsFrom = (parent: number) =>
    gitList(
      root,
      'diff',
      '--relative',
      '--name-only',
      '--diff-filter=d',
      '-z',
      `${merge}^${parent}`,
      merge,
    );
  const own = differsFrom(2);
  return differsFrom(1).filter((file) => own.includes(file));
}

/** Has the project's own tools update what they generate, and format what was merged. Commits the result. */
export function tidy(root: string, merge: string, template: Tree) {
  const { scripts } = manifestOf(template);
  const files = listMerged(root, merge);
  const code = files.filter((file) => /\.[cm]?[jt]sx?$/.test(file));
  const inPackage = (name: string, file: string) =>
    path.join(findPackage(name, root) ?? name, file);
  const bedplate = inPackage(PACKAGE, 'bin.cjs');

  const steps = [
    'suit' in scripts && [bedplate, 'suit', 'up', '--once'],
    // A migrated app does not check its translation files, which need not list every message.
    scripts.test?.includes('check-intl') && [bedplate, 'extract-intl'],
    code.length > 0 && [
      inPackage('eslint', 'bin/eslint.js'),
      '--fix',
      '--no-warn-ignored',
      ...code,
    ],
    files.length > 0 && [
      inPackage('prettier', 'bin/prettier.cjs'),
      '--write',
      '--ignore-unknown',
      ...files,
    ],
  ];
  for (const args of steps.filter(Array.isArray)) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: root,
      encoding: 'utf8',
    });
    // The upgrade itself has worked, and `npm test` will name this again.
    if (status !== 0) console.log(`This needs your attention:\n${stdout}${stderr}`);
  }

  if (!git(root, ['status', '--porcelain', '.'])) return;
  git(root, ['add', '--all', '.']);
  git(root, ['commit', '--no-verify', '-m', 'Update generated files'], withIdentity(root));
}
