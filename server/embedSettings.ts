import type { PublicSettings } from '../app/shared/publicSettings';

const SETTINGS_ELEMENT = /(<script id="settings"[^>]*>)([^<]*)/;

/** Each setting is copied by name, so that nothing else can reach the browser. */
export const publish = (settings: PublicSettings): PublicSettings => ({
  basePath: settings.basePath,
  publicEnv: settings.publicEnv,
  githubApiUrl: settings.githubApiUrl, // @example
});

/** Whether the page was prerendered with a PUBLIC_ setting that has another value now. */
function isStale(html: string, now: Record<string, string> = {}) {
  const embedded = SETTINGS_ELEMENT.exec(html)?.[2] || '{}';
  const { publicEnv: before } = JSON.parse(embedded) as Partial<PublicSettings>;
  if (!before) return false;

  // The build lists the ones that the page read.
  const listed = /<html\b[^>]* data-env="([^"]*)"/.exec(html)?.[1]?.split(' ');
  return (listed ?? Object.keys({ ...before, ...now })).some((name) => before[name] !== now[name]);
}

export function embedSettings(html: string, settings: PublicSettings): string {
  const json = JSON.stringify(publish(settings)).replaceAll('<', '\\u003c');
  // The browser hides a stale page and renders it anew: see app/beforePaint.ts.
  const page = isStale(html, settings.publicEnv) ? html.replace('<html', '$& data-stale') : html;
  return page.replace(SETTINGS_ELEMENT, (_, tag: string) => tag + json);
}
