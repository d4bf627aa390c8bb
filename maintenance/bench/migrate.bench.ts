import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT } from '../../internals/paths';
import { git } from '../../internals/trim/commands';
import { saveTree } from '../../internals/trim/tree';
import { withIdentity } from '../../starter/history';
import { oldApp } from '../../starter/migrate/tests/oldApps';
import type { Figure } from './figure';

/** Seconds for the whole command, short of the install, on an app in which every file has to change. */
function timeMigration(count: number) {
  const files = oldApp('ferries');
  for (let index = 0; index < count / 2; index += 1) {
    for (const name of ['index.js', 'saga.js']) {
      const source = `${String(files.get(`app/containers/Crossings/${name}`))}// Number ${index}\n`;
      files.set(`app/containers/Crossings${index}/${name}`, Buffer.from(source));
    }
  }
  const root = mkdtempSync(path.join(tmpdir(), 'migrate bench '));
  try {
    saveTree(root, files);
    git(root, ['init']);
    git(root, ['add', '--all']);
    git(root, ['-c', 'gc.auto=0', 'commit', '--message', 'The old app'], withIdentity(root));

    const start = performance.now();
    const command = [path.join(ROOT, 'starter/bedplate.cjs'), 'migrate', '--no-install'];
    execFileSync(process.execPath, command, { cwd: root });
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

export default function migrateBench(): Promise<Figure[]> {
  // The first run also fills npm's cache.
  const [, some = NaN, many = NaN] = [2, 1000, 10_000].map(timeMigration);
  return Promise.resolve([
    {
      name: 'Migrating 1,000 source files',
      unit: 's',
      measured: some,
      baseline: { name: 'the limit', value: 30 },
      target: { atMost: 1 },
    },
    {
      name: 'Migrating 10,000 source files',
      unit: 's',
      measured: many,
      baseline: { name: '1,000', value: some },
      target: { atMost: 12 },
    },
  ]);
}
