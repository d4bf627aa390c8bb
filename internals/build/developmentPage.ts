import { DEFAULT_LOCALE } from '../../app/i18n';
import { embedSettings } from '../../server/embedSettings';
import type { Settings } from '../../server/settings';
import { APP_NAME } from '../paths';
import { createDocument, scriptTag, tag } from './document';

/** The one page of `npm start`. `firstScript` runs ahead of the app. */
export function developmentPage(settings: Settings, firstScript: string) {
  const { basePath } = settings;
  const head = [
    `${tag('script', { src: firstScript })}</script>`,
    tag('link', { rel: 'stylesheet', href: `${basePath}assets/main.css` }),
    ...['runtime', 'vendor', 'main'].map((name) => scriptTag(`${basePath}assets/${name}.js`)),
  ];
  const root = { lang: DEFAULT_LOCALE };
  return embedSettings(createDocument({ root, title: APP_NAME, basePath, head }), settings);
}
