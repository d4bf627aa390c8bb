import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { git } from '../../trim/commands';
import { withIdentity } from '../template';

export const TIDY_BY_HAND =
  'Then run `npm run extract-intl`, `npm run format` and, if you use suit, `npm run suit -- up --once`.';

/** Has the project's own tools update what they generate, and format `files`. Commits the result. */
export function tidy(root: string, files: readonly string[]) {
  const suit = 'internals/suit/index.ts';
  const steps = [
    existsSync(path.join(root, suit)) && ['--import', 'tsx', suit, 'up', '--once'],
    ['--import', 'tsx', 'internals/scripts/extractIntl.ts'],
    files.length > 0 && ['node_modules/eslint/bin/eslint.js', '--fix', ...files],
    files.length > 0 && ['node_modules/prettier/bin/prettier.cjs', '--write', ...files],
  ];
  for (const args of steps.filter((step) => step !== false)) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: root,
      encoding: 'utf8',
    });
    // The upgrade itself has worked, and `npm test` will name this again.
    if (status !== 0) console.log(`This needs your attention:\n${stdout}${stderr}`);
  }

  if (!git(root, ['status', '--porcelain'])) return;
  git(root, ['add', '--all']);
  git(root, ['commit', '--no-verify', '-m', 'Update generated files'], withIdentity(root));
}
