import { brand } from '../entries/brand';
import { DEFAULT_LOCALE } from '../entries/i18n';
import { embedSettings, type Settings } from '../entries/server';
import { createDocument } from './document';
import { scriptTag, tag } from './tags';

/** The one page of `npm start`. `firstScript` runs ahead of the app. */
export function developmentPage(settings: Settings, firstScript: string) {
  const { basePath } = settings;
  const head = [
    `${tag('script', { src: firstScript })}</script>`,
    tag('link', { rel: 'stylesheet', href: `${basePath}assets/main.css` }),
    ...['runtime', 'vendor', 'main'].map((name) => scriptTag(`${basePath}assets/${name}.js`)),
  ];
  const root = { lang: DEFAULT_LOCALE };
  return embedSettings(createDocument({ root, title: brand.name, basePath, head }), settings);
}
