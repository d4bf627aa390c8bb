import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { onDemand } from '../onDemand';
import { TOOLCHAIN } from '../paths';
import { Child } from './child';
import { createFailureServer } from './failureServer';
import type * as Opener from './siteOpener';
import { COMPILER_PORT } from './supervised';
import type * as Watcher from './watchRestarts';

const REGISTER = ['--require', `${TOOLCHAIN}/register.cjs`];
const COMPILER = [...REGISTER, `${__dirname}/compiler.ts`];
// The project's code may also `import()` its TypeScript, as it can in production.
const SERVER = [...REGISTER, '--import', 'tsx/esm', `${__dirname}/server.ts`];

/**
 * Runs the compiler and the server in a process each, so that either can start again by itself. The
 * ports stay open here, and a connection waits until its process is ready for it.
 */
export async function supervise(flags: string[]) {
  const failures = createFailureServer();
  // As an HTTP server's own sockets are. Without `noDelay`, a hot update waits 40 ms for TCP.
  const options = { noDelay: true, pauseOnConnect: true };
  const doorTo = (child: () => Child) =>
    createServer(options, (socket) => void admit(socket, child()));

  async function admit(socket: Socket, child: Child) {
    socket.on('error', () => socket.destroy());
    const failure = (await compiler.settled()) ?? (await child.settled());
    if (failure) failures.answer(socket, failure);
    else child.take(socket);
  }

  const compilerDoor = doorTo(() => compiler).listen(0, '127.0.0.1');
  await once(compilerDoor, 'listening');
  const env = { [COMPILER_PORT]: String((compilerDoor.address() as AddressInfo).port) };
  const compiler: Child = new Child('compiler', COMPILER, env);
  const server = new Child('server', [...SERVER, ...flags], env);
  const children = [compiler, server];

  async function start(some: Child[]) {
    failures.hangUp();
    for (const child of some) child.start();
    const problems = await Promise.all(children.map((child) => child.settled()));
    if (problems.some(Boolean)) return false;
    watchAlso(server.ready?.files ?? []);
    await openSite(server.ready?.place);
    return true;
  }

  async function exit(code: number) {
    await Promise.all(children.map((child) => child.stop()));
    process.exit(code);
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void exit(0));

  const started = start(children);
  // The two processes are under way before this one loads the rest of what it needs.
  await setImmediate();
  const { siteOpener } = onDemand<typeof Opener>(__filename, './siteOpener');
  const { watchRestarts } = onDemand<typeof Watcher>(__filename, './watchRestarts');
  const openSite = siteOpener(() => doorTo(() => server));
  const watchAlso = watchRestarts({ compiler, server }, (some, file) => {
    console.log(
      `${file} has changed. Restarting the ${some.map(({ name }) => name).join(' and the ')}…`,
    );
    start(some).catch((error: Error) => console.error(error.message));
  });
  if (!(await started)) await exit(1);
  for (const child of children) {
    child.onFailure = () => console.error(`The ${child.name} starts again when you save a change.`);
  }
}
