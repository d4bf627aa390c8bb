import path from 'node:path';
import { watch } from 'chokidar';
import { ROOT } from '../paths';
import type { Child } from './child';

const SETTINGS =
  /^(\.env(\.(local|development))*|bedplate\.config\.ts|postcss\.config\.\w+|\.postcssrc(\.\w+)?)$/;
const SERVER_FOLDERS = /^(server|app\/shared)\//;
const CODE = /\.[cm]?[jt]sx?$/;
const NOT_CODE = /(^|\/)(\.|tests\/|node_modules\/)|\.test\.\w+$/;

/** One save, or one generator, writes several times. */
const QUIET_MS = 50;

const nameOf = (file: string) => path.relative(ROOT, file).replaceAll(path.sep, '/');

interface Children {
  compiler: Child;
  server: Child;
}

/** The processes that have to start again for an edit to this file. */
export function affectedBy(file: string, { compiler, server }: Children) {
  const name = nameOf(file);
  const hasLoaded = (child: Child) => child.ready?.files.includes(file);
  if (SETTINGS.test(name) || hasLoaded(compiler)) return [compiler, server];

  // Not every file there: a server that writes into its own folder would restart without end.
  const isServerCode = SERVER_FOLDERS.test(name) && CODE.test(name) && !NOT_CODE.test(name);
  // What it lacked may be a file that it never got to load, or a package.
  const mayMend = CODE.test(name) || name.endsWith('.json');
  return [
    ...(compiler.failure && mayMend ? [compiler] : []),
    ...(isServerCode || hasLoaded(server) || (server.failure && mayMend) ? [server] : []),
  ];
}

export function watchRestarts(children: Children, restart: (some: Child[], name: string) => void) {
  const due = new Set<Child>();
  let timer: NodeJS.Timeout | undefined;

  function onChange(_event: string, file: string) {
    const affected = affectedBy(file, children);
    if (affected.length === 0) return;
    for (const child of affected) due.add(child);
    clearTimeout(timer);
    timer = setTimeout(() => {
      restart([...due], nameOf(file));
      due.clear();
    }, QUIET_MS);
  }

  // The compiler watches the rest of app/. The other folders here hold what tools write.
  const ignored =
    /^(app\/(?!shared\b|(brand|i18n)\.ts)|\.bedplate|(\.git|build|coverage|data|docs|internals|sourcemaps|test-results)$)|(^|\/)node_modules$/;
  const watcher = watch(ROOT, {
    ignoreInitial: true,
    ignored: (file) => ignored.test(nameOf(file)),
  })
    .on('all', onChange)
    .on('error', (error) => console.error(`Edits may go unnoticed: ${String(error)}`));

  /** For what a process has loaded from outside the project, such as another package of a workspace. */
  return function watchAlso(files: readonly string[]) {
    watcher.add(files.filter((file) => nameOf(file).startsWith('../')));
  };
}
