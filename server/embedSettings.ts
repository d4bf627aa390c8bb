import type { PublicSettings } from '../app/utils/settings';

const SETTINGS_ELEMENT = /(<script id="settings"[^>]*>)[^<]*/;

/** Each setting is copied by name, so that nothing else can reach the browser. */
export const publish = (settings: PublicSettings): PublicSettings => ({
  basePath: settings.basePath,
  githubApiUrl: settings.githubApiUrl, // @example
});

export function embedSettings(html: string, settings: PublicSettings): string {
  const json = JSON.stringify(publish(settings)).replaceAll('<', '\\u003c');
  return html.replace(SETTINGS_ELEMENT, (_, tag: string) => tag + json);
}
