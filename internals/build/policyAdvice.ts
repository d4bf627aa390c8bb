import { CONFIG_FILE } from '../config';
import type { Sources } from '../entries/server';

/** As a browser reports it. `blocked` is a URL, a scheme, or a word such as `eval`. */
export interface Violation {
  directive: string;
  blocked: string;
}

const KEYWORDS = new Map([
  ['inline', "'unsafe-inline'"],
  ['eval', "'unsafe-eval'"],
  ['wasm-eval', "'wasm-unsafe-eval'"],
]);

/** Where the fonts of a stylesheet are, if not on its own host. */
const FONT_HOSTS = new Map([
  ['https://fonts.googleapis.com', 'https://fonts.gstatic.com'],
  ['https://api.fontshare.com', 'https://cdn.fontshare.com'],
]);

function sourceFor(blocked: string) {
  if (!/^(http|ws)s?:/.test(blocked)) return KEYWORDS.get(blocked) ?? `${blocked.split(':')[0]}:`;
  return URL.canParse(blocked) ? new URL(blocked).origin : '';
}

/** `sources`, with what allows the blocked thing. */
export function allow(sources: Sources, { directive, blocked }: Violation): Sources {
  const name = directive.replace(/-(elem|attr)$/, '');
  const source = sourceFor(blocked);
  // This report names the page that was framed, not the one that framed it.
  if (name === 'frame-ancestors') return sources;
  // Any page can send a report, and the line is meant to be pasted into code.
  if (!/^[a-z]+(-[a-z]+)+$/.test(name) || !/^('[a-z-]+'|[a-z][\w.:/[\]-]+)$/.test(source))
    return sources;

  const add = (to: Sources, key: string, value: string) => ({
    ...to,
    [key]: [...new Set([...(to[key] ?? []), value])],
  });
  const allowed = add(sources, name, source);
  // The browser would report a stylesheet's fonts only once it may load the stylesheet.
  const isStylesheet = name === 'style-src' && source.startsWith('http');
  return isStylesheet ? add(allowed, 'font-src', FONT_HOSTS.get(source) ?? source) : allowed;
}

export function describeAdvice({ directive, blocked }: Violation, sources: Sources) {
  const quote = (text: string) => (text.includes("'") ? `"${text}"` : `'${text}'`);
  const entries = Object.entries(sources).map(
    ([name, values]) => `${quote(name)}: [${values.map(quote).join(', ')}]`,
  );
  const what = `${sourceFor(blocked)} (${directive})`;
  return `The Content-Security-Policy blocked ${what}, as it would in production. If you trust it, put this line into ${CONFIG_FILE} and reload the page:
  contentSecurityPolicy: { ${entries.join(', ')} },`;
}
