import { listOf, shown, textsOf } from './json';
import type { Document } from './load';

export interface Settings {
  apiProxy?: string;
  apiProxyPrefix: string;
  publicEnv: Record<string, string>;
}

const pathOf = (url: string) => new URL(url, 'http://host').pathname.replace(/\/+$/, '');

/** The address that the file's paths come after. Its host is empty if the file names none. */
function serverOf({ root, url, follow }: Document) {
  const server = follow(listOf(root.servers)[0]);
  const valueOf = (_: string, name: string) =>
    textsOf(follow(follow(server.variables)[name]).default).join();
  const [host] = textsOf(root.host);
  const inSwagger =
    (host ? `${textsOf(root.schemes)[0] ?? 'https'}://${host}` : '') +
    textsOf(root.basePath).join();
  const given = textsOf(server.url)[0]?.replace(/\{([^{}]*)\}/g, valueOf) ?? inSwagger;
  const base = url.protocol === 'file:' ? 'http://unknown.invalid' : url.href;
  const found = new URL(URL.canParse(given || '/', base) ? given || '/' : '/', base);
  const isKnown = /^https?:$/.test(found.protocol) && found.hostname !== 'unknown.invalid';
  return {
    origin: isKnown ? found.origin : '',
    path: found.pathname.startsWith('/') ? pathOf(found.href) : '',
  };
}

/** How one of the file's paths is reached from the app's `/api`, and which settings that still needs. */
export function placeBelowApi(document: Document, path: string, settings: Settings) {
  const server = serverOf(document);
  const { apiProxy, apiProxyPrefix, publicEnv } = settings;
  const direct = publicEnv.API_BASE_URL;
  const root = direct ? pathOf(direct) : (apiProxy ? pathOf(apiProxy) : '') + apiProxyPrefix;
  const isBelow = (server.path + path).startsWith(`${root}/`);

  const needed = direct
    ? [!isBelow && `API_BASE_URL=${direct.slice(0, direct.length - root.length)}${server.path}`]
    : [
        !apiProxy && `API_PROXY=${server.origin || 'http://localhost:8000'}`,
        !isBelow && apiProxy && pathOf(apiProxy) && `API_PROXY=${new URL(apiProxy).origin}`,
        !isBelow && `API_PROXY_PREFIX=${server.path || '/'}`,
      ];
  const lines = needed.flatMap((line) => (line ? `\n  ${shown(line)}` : []));
  const lead =
    apiProxy || direct
      ? 'These settings in .env lead to its paths:'
      : 'A mock answers until .env names your back end, as in:';
  return {
    toOurs: (theirs: string) => (isBelow ? (server.path + theirs).slice(root.length) : theirs),
    advice: lines.length > 0 ? [lead + lines.join('')] : [],
  };
}
