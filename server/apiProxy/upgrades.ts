import { ServerResponse, type IncomingMessage, type Server } from 'node:http';

const upgrades = new WeakSet<IncomingMessage>();

/** Whether the request is a WebSocket's handshake, whose socket is the handler's to take over. */
export const isUpgrade = (request: IncomingMessage) => upgrades.has(request);

const opensWebSocket = ({ method, headers }: IncomingMessage) =>
  method === 'GET' &&
  headers.upgrade?.toLowerCase() === 'websocket' &&
  !headers['transfer-encoding'] &&
  !Number(headers['content-length']);

/** For a Node without `shouldUpgradeCallback`. It has stopped parsing, so it gets the request anew. */
function answerPlainly(
  server: Server,
  { method, url, httpVersion, headersDistinct, socket }: IncomingMessage,
) {
  const lines = Object.entries(headersDistinct)
    .filter(([name]) => name !== 'upgrade')
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));
  socket.unshift(`${method} ${url} HTTP/${httpVersion}\r\n${lines.join('')}\r\n`, 'latin1');
  server.emit('connection', socket);
}

/** Node keeps upgrades from Express. This sends it the WebSockets under `path`, like any request. */
export function routeUpgrades(server: Server, path: string) {
  const isOurs = (request: IncomingMessage) =>
    `${request.url?.split('?')[0]}/`.startsWith(`${path}/`) && opensWebSocket(request);
  const hasOtherListener = () => server.listenerCount('upgrade') > 1;

  // A server may ignore `Upgrade`, as for h2c. Node 26 must know before it reads the body.
  Object.assign(server, {
    shouldUpgradeCallback: (request: IncomingMessage) => isOurs(request) || hasOtherListener(),
  });

  server.on('upgrade', (request: IncomingMessage, _socket, head: Buffer) => {
    const { socket } = request;
    if (!isOurs(request) && hasOtherListener()) return;

    const response = new ServerResponse(request);
    socket.unshift(head);
    try {
      response.assignSocket(socket);
    } catch {
      // The client has not waited for the answer to its last request.
      socket.destroy();
      return;
    }

    if (isOurs(request)) {
      upgrades.add(request);
      socket.on('error', () => socket.destroy());
      response.shouldKeepAlive = false;
      response.on('finish', () => socket.destroySoon());
      server.emit('request', request, response);
    } else {
      response.detachSocket(socket);
      answerPlainly(server, request);
    }
  });
}
