import type { PublicSettings } from '../app/utils/settings';

const SETTINGS_ELEMENT = /(<script id="settings"[^>]*>)[^<]*/;

/** Each setting is copied by name, so that nothing else can reach the browser. */
export function embedSettings(html: string, settings: PublicSettings): string {
  const published: PublicSettings = {
    githubApiUrl: settings.githubApiUrl,
  };
  const json = JSON.stringify(published).replaceAll('<', '\\u003c');
  return html.replace(SETTINGS_ELEMENT, (_, tag: string) => tag + json);
}
