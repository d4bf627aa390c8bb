import { createServer, type RequestListener } from 'node:http';
import { isIPv6, type AddressInfo, type Server } from 'node:net';
import type { Settings } from './settings';

/** A load balancer reuses an idle connection for 60 seconds, and answers 502 if it was closed. */
const TIMEOUTS = { keepAliveTimeout: 65_000, headersTimeout: 66_000 };

type Place = Pick<Settings, 'host' | 'port'>;

export const ANY_PORT: Place = { host: 'localhost', port: 0 };

function explain(error: NodeJS.ErrnoException, { host, port }: Place): Error {
  const command = `npm run ${process.env.npm_lifecycle_event ?? 'start'} --`;
  switch (error.code) {
    case 'EADDRINUSE':
      return new Error(
        `Port ${port} is in use. Stop the other program, or run: ${command} --port ${(port % 65535) + 1}`,
      );
    case 'EACCES':
      return new Error(`Port ${port} needs more rights. Run: ${command} --port 3000`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new Error(`"${host}" is not an address of this machine. Check --host and HOST.`);
    default:
      return error;
  }
}

export function listenOn<Kind extends Server>(server: Kind, { host, port }: Place) {
  return new Promise<Kind>((resolve, reject) => {
    server.once('error', (error) => reject(explain(error, { host, port })));
    // Node might pick ::1 alone for localhost, which clients of 127.0.0.1 cannot reach.
    server.listen(port, host === 'localhost' ? '127.0.0.1' : host, () => resolve(server));
  });
}

export const listen = (app: RequestListener, place: Place) =>
  listenOn(createServer(TIMEOUTS, app), place);

export function addressOf(server: Server, host: string) {
  const { port } = server.address() as AddressInfo;
  const isEverywhere = host === '0.0.0.0' || host === '::';
  const name = isEverywhere ? 'localhost' : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}
