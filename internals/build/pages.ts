import { DEFAULT_LOCALE, locales, type Locale } from '../../app/i18n';
import type { PublicSettings } from '../../app/utils/settings';
import { embedSettings } from '../../server/embedSettings';
import { APP_NAME } from '../paths';
import { readBuilt, writeBuilt, type Bundle } from './bundle';
import { createDocument, scriptTag, tag } from './document';

export interface Page {
  file: string;
  /** The chunks that the page needs besides `main`. */
  chunks: readonly string[];
  locale?: Locale;
  /** Missing for a shell, which the browser fills. */
  prerendered?: { path: string; html: string; title: string; description?: string };
}

/** The empty page that can become any other. */
export const SHELL: Page = { file: 'shell.html', chunks: [] };

function metaTags({ title, description }: NonNullable<Page['prerendered']>) {
  return [
    tag('meta', { property: 'og:title', content: title }),
    description ? tag('meta', { name: 'description', content: description }) : '',
    description ? tag('meta', { property: 'og:description', content: description }) : '',
  ];
}

function assetTags({ basePath, beforePaint, filesOf }: Bundle, chunks: readonly string[]) {
  const [own, lazy] = [filesOf(['main']), filesOf(chunks)];
  const isStyle = (file: string) => file.endsWith('.css');
  const styles = [...own, ...lazy].filter(isStyle).map(readBuilt).join('');

  return [
    `<script>${beforePaint}</script>`,
    // Inline, so that the first paint waits for no second request.
    `<style>${styles.replaceAll('</', '<\\/')}</style>`,
    ...own.filter((file) => !isStyle(file)).map((file) => scriptTag(basePath + file)),
    ...lazy.map((file) =>
      tag('link', {
        rel: 'preload',
        as: isStyle(file) ? 'style' : 'script',
        href: basePath + file,
      }),
    ),
  ];
}

export function writePage(page: Page, bundle: Bundle, settings: PublicSettings, head: string[]) {
  const { prerendered, locale = locales.find(({ code }) => code === DEFAULT_LOCALE) } = page;
  const { basePath } = bundle;

  const html = createDocument({
    root: {
      lang: locale?.code,
      dir: locale?.dir,
      'data-build': bundle.id,
      'data-path': prerendered && encodeURI(basePath + prerendered.path.slice(1)),
    },
    title: prerendered?.title ?? APP_NAME,
    basePath,
    head: [
      ...(prerendered ? metaTags(prerendered) : []),
      ...head,
      ...assetTags(bundle, page.chunks),
    ],
    page: prerendered?.html,
  });
  // A static host serves these settings. The server writes its own over them.
  writeBuilt(page.file, embedSettings(html, settings));
}
