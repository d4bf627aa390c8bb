import { once } from 'node:events';
import { createServer } from 'node:net';

/** A proxy that hangs up. A browser sends it all but localhost, so that it reaches no real service. */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy())
    .listen(0, '127.0.0.1')
    .unref();
  await once(server, 'listening');
  return { port: server.address().port, close: () => void server.close() };
}
