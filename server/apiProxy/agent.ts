import http from 'node:http';
import https from 'node:https';
import type { Duplex } from 'node:stream';

/** Below the time for which any common back end keeps an idle connection, so none is reused as it closes. */
const IDLE_MS = 1000;

type Done = (error?: NodeJS.ErrnoException | null) => void;

/**
 * A back end that refuses an upload may answer and hang up. Node would drop the socket at the next
 * write, with that answer unread. Reading finds the answer, or else fails for the same reason.
 */
function readAfterFailedWrite(socket: Duplex) {
  const forgiving =
    (done: Done): Done =>
    (error) =>
      done(error?.code === 'EPIPE' || error?.code === 'ECONNRESET' ? null : error);
  const write = socket._write.bind(socket);
  const writev = socket._writev?.bind(socket);
  socket._write = (chunk, encoding, done) => write(chunk, encoding, forgiving(done));
  socket._writev = writev && ((chunks, done) => writev(chunks, forgiving(done)));
}

/** Unlike httpxy's own, it has no limit on connections, which open streams would use up. */
export function createAgent({ protocol }: URL) {
  const { Agent } = protocol === 'https:' ? https : http;
  const agent: http.Agent = new Agent({ keepAlive: true, timeout: IDLE_MS });
  const connect = agent.createConnection.bind(agent);
  agent.createConnection = (...options) => {
    const socket = connect(...options);
    // Node takes its own listener off when an answer ends, though a write may still fail.
    if (socket) readAfterFailedWrite(socket.on('error', () => {}));
    return socket;
  };
  return agent;
}
