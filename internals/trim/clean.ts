import { existsSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { parseArgs } from 'node:util';
import { ROOT } from '../paths';
import { runCommand } from '../runCommand';
import { assertCommitted, git } from './commands';
import { leftOutOfBlank, ON_REQUEST, PART_FLAGS } from './flags';
import { findInstallation, pruneLock } from './installation';
import type { Manifest } from './manifest';
import type { PartName } from './parts';
import { planCleaning } from './plan';
import { readJson, readTree, saveTree } from './tree';

async function confirm() {
  const prompt = createInterface({ input: process.stdin, output: process.stdout });
  // Without anyone to answer, the input just ends.
  const ended = new Promise<string>((resolve) => prompt.once('close', () => resolve('')));
  const answer = await Promise.race([prompt.question('Go ahead? (y/N) '), ended]);
  prompt.close();
  return /^y(es)?$/i.test(answer.trim());
}

runCommand(async () => {
  const { values } = parseArgs({
    options: { ...PART_FLAGS, yes: { type: 'boolean', short: 'y' } },
  });
  const unwanted: PartName[] = ['maintenance', ...leftOutOfBlank(values)];
  assertCommitted(ROOT);

  const tracked = git(ROOT, ['ls-files', '-z']).split('\0');
  const before = readTree(
    ROOT,
    tracked.filter((file) => file && existsSync(path.join(ROOT, file))),
  );
  const { bedplate } = readJson<Manifest>(before, 'package.json');
  const gone = bedplate?.without ?? [];
  const names = unwanted.filter(
    // Whoever has accounts, sign-in or extras without the examples has chosen them.
    (name) => !gone.includes(name) && !(gone.includes('example') && ON_REQUEST.includes(name)),
  );
  if (names.length === 0) return console.log('There is nothing left to remove.');

  const { after, rows } = planCleaning(ROOT, before, names);
  console.log(rows.join('\n'));
  if (!values.yes && !(await confirm())) {
    throw new Error('Nothing was changed. `npm run clean -- --yes` skips the question.');
  }

  saveTree(ROOT, after, before);
  pruneLock(findInstallation(ROOT));
  console.log('Done. Nothing is committed: look at `git status`, then commit or undo it.');
});
