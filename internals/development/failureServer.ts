import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { escape } from '../build/tags';

export const HOT_PATH = '__webpack_hmr';

/** It comes back by itself: the stream ends when the next start begins. */
const pageFor = (failure: string) => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Stopped</title>
<pre role="alert" style="margin: 2rem; font-size: 1rem; white-space: pre-wrap">${escape(failure)}</pre>
<script>new EventSource('/${HOT_PATH}').onerror = () => setTimeout(() => location.reload(), 200)</script>`;

function respond(request: IncomingMessage, response: ServerResponse, failure: string) {
  response.shouldKeepAlive = false;
  const begin = (status: number, type: string) =>
    response.writeHead(status, {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': 'no-store',
    });

  if (request.url?.includes(`/${HOT_PATH}`)) {
    // An open page shows it as it shows a mistake in the app, and keeps its state.
    const event = { action: 'sync', errors: [failure], warnings: [] };
    begin(200, 'text/event-stream').write(`data: ${JSON.stringify(event)}\n\n`);
  } else if (request.headers.accept?.includes('html')) {
    begin(503, 'text/html').end(pageFor(failure));
  } else {
    begin(503, 'application/json').end(JSON.stringify({ code: 'stopped', message: failure }));
  }
}

/** Answers in place of a process that has failed, with what that printed. */
export function createFailureServer() {
  const failures = new Map<Socket, string>();
  const server = createServer((request, response) =>
    respond(request, response, failures.get(request.socket) ?? ''),
  );

  return {
    answer(socket: Socket, failure: string) {
      failures.set(socket, failure);
      server.emit(
        'connection',
        socket.once('close', () => failures.delete(socket)),
      );
      socket.resume();
    },
    hangUp: () => failures.forEach((_, socket) => socket.destroy()),
  };
}
