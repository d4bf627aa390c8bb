import { createHash } from 'node:crypto';
import { publish } from './embedSettings';
import type { Settings } from './settings';

/** Sources by directive. */
export type Sources = Record<string, string[]>;

/** What a browser uses for a directive that the policy lacks. */
function fallbackOf(directive: string) {
  if (directive === 'worker-src') return 'script-src';
  if (directive.endsWith('-src')) return 'default-src';
  return /^(.*)-(elem|attr)$/.exec(directive)?.[1] ?? '';
}

const isUrl = (value: unknown): value is string =>
  /^(http|ws)s?:\/\//.test(String(value)) && URL.canParse(String(value));

function originsIn(settings: Settings) {
  const urls = Object.values({ ...publish(settings), ...settings.publicEnv }).filter(isUrl);
  // Anything else in a host name would end the directive, or be refused in a header.
  return urls.map((url) => new URL(url).origin).filter((origin) => /^[\w.:/-]+$/.test(origin));
}

const defaults = (settings: Settings): Sources => ({
  'default-src': ["'self'"],
  'script-src': ["'self'"],
  'style-src': ["'self'", "'unsafe-inline'"],
  'img-src': ["'self'", 'data:', 'blob:', 'https:', ...originsIn(settings)],
  // Wide, so that a first call to an API just works. Narrow it once you know your hosts.
  'connect-src': [
    "'self'",
    'https:',
    'wss:',
    'http://localhost:*',
    'http://127.0.0.1:*',
    ...originsIn(settings),
  ],
  'object-src': ["'none'"],
  'base-uri': ["'none'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'self'"],
});

/** The inline scripts that the pages were written with are allowed by their hashes. */
function scriptHashes(pages: readonly string[]) {
  const scripts = pages.flatMap((html) => [
    ...html.matchAll(/<!--.*?-->|<script\b([^>]*)>(.*?)<\/script/gis),
  ]);
  return scripts.flatMap(([, attributes = '', code]) => {
    if (!code || /\btype=["']?[\w/+]*json/i.test(attributes)) return [];
    // A browser reads every line ending as \n before it hashes.
    const hash = createHash('sha256').update(code.replace(/\r\n?/g, '\n'));
    return `'sha256-${hash.digest('base64')}'`;
  });
}

/** The Content-Security-Policy for these pages, in development and in production alike. */
export function contentPolicy(pages: readonly string[], settings: Settings, further: Sources = {}) {
  const own = defaults(settings);
  // A browser ignores 'unsafe-inline' beside a hash.
  if (!further['script-src']?.includes("'unsafe-inline'")) {
    own['script-src']?.push(...scriptHashes(pages));
  }

  function sourcesOf(directive: string): string[] {
    const inherited =
      own[directive] ?? (fallbackOf(directive) ? sourcesOf(fallbackOf(directive)) : []);
    const sources = [...new Set([...inherited, ...(further[directive] ?? [])])];
    return sources.length > 1 ? sources.filter((source) => source !== "'none'") : sources;
  }

  return Object.keys({ ...own, ...further })
    .map((directive) => [directive, ...sourcesOf(directive)].join(' '))
    .join(';');
}
