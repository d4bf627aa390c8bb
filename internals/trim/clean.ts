import { existsSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { parseArgs } from 'node:util';
import { ROOT } from '../paths';
import { runCommand } from '../scripts/runCommand';
import { assertCommitted, git, pruneLock } from './commands';
import { belongsTo, parseWithout, PARTS, type PartName } from './parts';
import { removeParts, type Manifest } from './removeParts';
import { readJson, readTree, saveTree, type Tree } from './tree';

function describe(before: Tree, after: Tree, paths: readonly string[]) {
  const gone = [...before.keys()].filter((file) => !after.has(file));
  const rows = [
    ...paths
      .filter((part) => gone.some((file) => belongsTo(file, [part])))
      .map((part) => `remove ${part}`),
    ...[...after].flatMap(([file, content]) => {
      if (!before.get(file)?.equals(content)) return `write  ${file}`;
      return belongsTo(file, paths) ? `keep   ${file} (you added it)` : [];
    }),
  ];

  // Absolute imports name a part's folder as it is under app/.
  const removed = paths.filter(
    (part) => ![...after.keys()].some((file) => belongsTo(file, [part])),
  );
  for (const [file, content] of after) {
    const imports = [...content.toString().matchAll(/^import .* from '(\w[^']*)'/gm)];
    const lost = imports.find(([, name]) => belongsTo(`app/${name}`, removed));
    if (lost && file.startsWith('app/'))
      rows.push(`mind   ${file} imports ${lost[1]}, which will go`);
  }
  return rows.join('\n');
}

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
    options: { yes: { type: 'boolean', short: 'y' }, without: { type: 'string', multiple: true } },
  });
  const wanted: PartName[] = ['maintenance', 'example', ...parseWithout(values.without)];
  assertCommitted(ROOT);

  const tracked = git(ROOT, ['ls-files', '-z']).split('\0');
  const before = readTree(
    ROOT,
    tracked.filter((file) => file && existsSync(path.join(ROOT, file))),
  );
  const { bedplate } = readJson<Manifest>(before, 'package.json');
  const names = wanted.filter((name) => !bedplate?.without.includes(name));
  if (names.length === 0) return console.log('There is nothing left to remove.');

  const ours = new Set(readJson<string[]>(before, 'internals/trim/files.json'));
  const after = removeParts(before, names, (file) => ours.has(file));
  console.log(
    describe(
      before,
      after,
      names.flatMap((name) => PARTS[name].paths),
    ),
  );
  if (!values.yes && !(await confirm())) {
    throw new Error('Nothing was changed. `npm run clean -- --yes` skips the question.');
  }

  saveTree(ROOT, after, before);
  pruneLock(ROOT);
  console.log('Done. Nothing is committed: look at `git status`, then commit or undo it.');
});
