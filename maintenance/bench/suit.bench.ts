import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { APP, ROOT } from '../../internals/paths';
import { up, type Outcome } from '../../internals/suit/commands';
import { readConfig } from '../../internals/suit/read/config';
import { watch } from '../../internals/suit/watch';
import { Workspace } from '../../internals/suit/workspace';
import { median, type Figure } from './figure';

const ROUNDS = 7;
const EDITED = 'app/containers/Item000/suit.json';

/** Each edit can be made again and again, and changes the generated code each time. */
const EDITS = {
  'a value': (text: string, round: number) =>
    text.replace(/"errorMessage": "\d*"/, `"errorMessage": "${round}"`),
  'the name of an action': (text: string, round: number) =>
    text.replace(/"getItems\d*Started"/, `"getItems${round}Started"`),
};

/** A watched project with `count` containers, each with a request's reducer and saga. */
async function startProject(count: number) {
  const root = mkdtempSync(path.join(tmpdir(), 'suit bench '));
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  cpSync(path.join(ROOT, 'tsconfig.json'), path.join(root, 'tsconfig.json'));
  for (const name of ['store', 'utils']) {
    cpSync(path.join(APP, name), path.join(root, 'app', name), { recursive: true });
  }
  for (let index = 0; index < count; index += 1) {
    const folder = path.join(root, `app/containers/Item${String(index).padStart(3, '0')}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, 'suit.json'), '{ "getItems": { "extends": "ajax" } }');
  }
  const workspace = new Workspace(readConfig(root));
  await up(workspace, workspace.containers());

  let notify: ((outcome: Outcome) => void) | undefined;
  const stopWatching = await watch(workspace, { onOutcome: (outcome) => notify?.(outcome) });

  return {
    /** From saving the file until the code is written. */
    async time(edit: (text: string) => string) {
      // The watcher first has to get over its own last writes.
      await sleep(500);
      const file = path.join(root, EDITED);
      const done = new Promise<Outcome>((resolve) => (notify = resolve));
      const start = performance.now();
      writeFileSync(file, edit(readFileSync(file, 'utf8')));
      const { changes, mistakes } = await done;
      if (changes.length === 0) throw new Error(`The edit changed no code. ${mistakes.join('\n')}`);
      return performance.now() - start;
    },
    async stop() {
      await stopWatching();
      rmSync(root, { recursive: true, force: true });
    },
  };
}

export default async function suitBench(): Promise<Figure[]> {
  const [few, many] = [await startProject(2), await startProject(200)];
  const figures: Figure[] = [];
  try {
    for (const [what, edit] of Object.entries(EDITS)) {
      const [amongFew, amongMany]: [number[], number[]] = [[], []];
      // In turns, so that a busy moment of the machine falls on both.
      for (let round = 1; round <= ROUNDS; round += 1) {
        amongFew.push(await few.time((text) => edit(text, round)));
        amongMany.push(await many.time((text) => edit(text, round)));
      }
      figures.push({
        name: `Changing ${what} in one suit.json among 200 containers`,
        unit: 'ms',
        measured: median(amongMany),
        baseline: { name: 'among 2', value: median(amongFew) },
        target: { atMost: 2 },
      });
    }
  } finally {
    await Promise.all([few.stop(), many.stop()]);
  }
  return figures;
}
