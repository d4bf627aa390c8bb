// For the two processes that supervise.ts starts.
import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Settings } from '../entries/server';

export const COMPILER_PORT = 'BEDPLATE_COMPILER_PORT';

export interface Ready {
  /** An edit to one of these restarts the process. */
  files: string[];
  /** Where the site is to be served. */
  place?: Pick<Settings, 'host' | 'port' | 'basePath'>;
}

/** Each is the client's own connection, so no proxy makes development differ from production. */
export function acceptConnections(server: Server, ready: Ready) {
  process.on('message', (message, socket) => {
    if (message === 'connection' && socket) server.emit('connection', socket as Socket);
  });
  // The supervisor was killed, and could not end this process.
  const stop = () => process.kill(process.pid);
  process.once('disconnect', stop);
  process.send?.({ ready }, (error: Error | null) => error && stop());
}
