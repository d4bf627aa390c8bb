import type { RequestHandler } from 'express';

const GRACE_MS = 1000;
const GRACE_BYTES = 4 * 1024 * 1024;
const STEP_MS = 10;

/**
 * After an early answer, Node would read a body of any size, to keep the connection. Hanging up at
 * once could cost the client that answer (RFC 9112, 9.6), so it gets a moment to finish or to read.
 */
export const cutUnreadBodies: RequestHandler = (request, response, next) => {
  response.once('finish', () => {
    const isBeingRead = request.listenerCount('data') + request.listenerCount('readable') > 0;
    if (request.complete || (isBeingRead && response.statusCode < 400)) return;

    const { socket } = request;
    const [lastByte, deadline] = [socket.bytesRead + GRACE_BYTES, performance.now() + GRACE_MS];
    const timer = setInterval(() => {
      if (request.complete || socket.destroyed) clearInterval(timer);
      else if (performance.now() > deadline) socket.destroy();
      else if (socket.bytesRead > lastByte) socket.pause();
    }, STEP_MS);
  });
  next();
};
