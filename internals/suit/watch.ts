import { once } from 'node:events';
import path from 'node:path';
import { watch as watchFiles } from 'chokidar';
import { up, type Outcome } from './commands';
import { fromRoot, isSkipped, isWithin } from './read/config';
import type { Workspace } from './workspace';

// Editors save in several steps, and chokidar drops a file's events for 50 ms after the first.
const SETTLE_MS = 60;

interface Options {
  within?: string;
  force?: boolean;
  onOutcome: (outcome: Outcome) => void;
}

/** Brings everything up to date, and keeps it so. Resolves to the function that stops it. */
export async function watch(workspace: Workspace, { within = '.', force, onOutcome }: Options) {
  const { root, include } = workspace.config;
  const pending = new Set(workspace.containers(within));
  const failing = new Set<string>();
  const lastSaid = new Map<string, string>();
  let timer: NodeJS.Timeout | undefined;

  const fail = (error: unknown): Outcome => ({
    changes: [],
    notes: [],
    mistakes: [(error as Error).message],
  });
  const watcher = watchFiles(
    include.map((folder) => path.join(root, folder)),
    {
      ignoreInitial: true,
      ignored: (file) => isSkipped(path.basename(file)) || file.endsWith('.tmp'),
    },
  );

  // One at a time, so that a mistake in one container holds up no other.
  async function run(options?: { force?: boolean }) {
    const folders = new Set([...pending, ...failing]);
    pending.clear();
    for (const folder of folders) {
      const outcome = await up(workspace, [folder], options).catch(fail);
      if (outcome.mistakes.length > 0) failing.add(folder);
      else failing.delete(folder);

      // A run follows its own writes, and has nothing new to say then.
      const said = outcome.mistakes.join('\n');
      const isNews = lastSaid.has(folder)
        ? lastSaid.get(folder) !== said
        : said || outcome.notes.length > 0;
      if (isNews || outcome.changes.length > 0) onOutcome(outcome);
      lastSaid.set(folder, said);
    }
    const outside = workspace
      .files()
      .filter((file) => !include.some((folder) => isWithin(file, folder)));
    watcher.add(outside.map((file) => path.join(root, file)));
  }

  watcher.on('error', (error) => onOutcome(fail(error)));
  await once(watcher, 'ready');
  let queue = run({ force });

  watcher.on('all', (_, file) => {
    for (const folder of workspace.usersOf(fromRoot(root, file))) {
      if (isWithin(folder, within)) pending.add(folder);
    }
    // The remedy for a mistake may lie in any file: a damaged tag is mended in the code.
    if (pending.size + failing.size === 0) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(() => run());
    }, SETTLE_MS);
  });
  await queue;

  return async function stop() {
    watcher.removeAllListeners('all');
    clearTimeout(timer);
    await queue;
    await watcher.close();
  };
}
