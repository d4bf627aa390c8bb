import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readMigrated } from '../migrated';
import { findPackage } from '../packages';

/** A migrated app's .prettierignore lists the files that no linter checks yet. */
export const STYLES = [
  'app/**/*.{css,scss,less}',
  ...(readMigrated() ? ['--ignore-path', '.prettierignore'] : []),
];

/** Runs the project's copy of a tool, and ends this process if the tool fails. */
export function runTool(name: string, ...args: string[]) {
  const folder = findPackage(name);
  if (!folder) throw new Error(`${name} is not installed. Add it to the devDependencies.`);
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  const script = path.join(folder, typeof bin === 'string' ? bin : (bin[name] ?? ''));
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
