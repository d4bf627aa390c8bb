import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const GRACE_MS = 10_000;
const CLEAN_UP_MS = 5000;

/** A WebSocket or an event stream. Waiting would not end it, and its client knows to reconnect. */
const isEndless = (response: ServerResponse) =>
  response.statusCode === 101 ||
  String(response.getHeader('content-type')).startsWith('text/event-stream');

/** On SIGTERM or Ctrl+C: takes no new requests, finishes those under way, then cleans up and exits. */
export function stopGracefully(server: Server, cleanUp: () => Promise<void>, graceMs = GRACE_MS) {
  // Node's own list leaves out the sockets that were upgraded.
  const latestResponses = new Map<Socket, ServerResponse | undefined>();
  server.on('connection', (socket: Socket) => {
    if (!latestResponses.has(socket)) socket.once('close', () => latestResponses.delete(socket));
    latestResponses.set(socket, undefined);
  });
  server.on('request', ({ socket }, response) => {
    if (latestResponses.has(socket)) latestResponses.set(socket, response);
  });

  function closeUnneeded() {
    // A keep-alive connection would otherwise stay open after its last answer.
    server.closeIdleConnections();
    for (const [socket, response] of latestResponses) {
      // Browsers open connections ahead of need, and Node does not count those as idle.
      if (response ? isEndless(response) : socket.bytesRead === 0) socket.destroy();
    }
  }

  function exit() {
    setTimeout(() => process.exit(1), CLEAN_UP_MS);
    cleanUp().then(
      () => process.exit(),
      (error: unknown) => {
        console.error(error);
        process.exit(1);
      },
    );
  }

  function stop() {
    if (!server.listening) return;
    server.close(exit);
    setInterval(closeUnneeded, 50);
    setTimeout(() => latestResponses.forEach((_, socket) => socket.destroy()), graceMs);
  }
  process.on('SIGTERM', stop).on('SIGINT', stop);
}
