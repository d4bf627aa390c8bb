import type { Server } from 'node:http';

const GRACE_MS = 10_000;

/** On SIGTERM or Ctrl+C: takes no new requests, finishes those under way, then cleans up and exits. */
export function stopGracefully(server: Server, cleanUp: () => Promise<void>) {
  function stop() {
    if (!server.listening) return;
    server.close(() => void cleanUp().finally(() => process.exit()));
    // A keep-alive connection would otherwise stay open after its last answer.
    setInterval(() => server.closeIdleConnections(), 50);
    setTimeout(() => server.closeAllConnections(), GRACE_MS);
  }
  process.on('SIGTERM', stop).on('SIGINT', stop);
}
