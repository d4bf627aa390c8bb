import type { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';

/**
 * After `Connection: close`, Node hangs up as soon as it has answered. A client that is still
 * uploading would get a reset in place of that answer (RFC 9112, 9.6).
 */
export function closeAfterUpload(request: IncomingMessage) {
  const { socket } = request;
  const close = () => Socket.prototype.destroySoon.call(socket);
  socket.destroySoon = () => {
    if (request.complete) return close();
    socket.end();
    request.unpipe().resume().once('end', close);
  };
}
