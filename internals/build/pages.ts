import type { Assumptions } from '../../app/entry.prerender';
import { brand } from '../entries/brand';
import { DEFAULT_LOCALE, locales, type Locale } from '../entries/i18n';
import {
  embedSettings,
  SHELL_FILE,
  type Settings,
  type Site,
  type SiteRoute,
} from '../entries/server';
import type { Bundle } from './bundle';
import { createDocument } from './document';
import type { DeclaringRoute } from './firstRequests';
import { readBuilt } from './output';
import { jsonTag, scriptTag, tag } from './tags';

export interface Page {
  file: string;
  /** The chunks that the page needs besides `main`. */
  chunks: readonly string[];
  locale?: Locale;
  /** Missing for a shell, which the browser fills. */
  prerendered?: Prerendered;
}

export interface Prerendered {
  path: string;
  html: string;
  title?: string;
  description?: string;
  /** The <style> tags of a UI kit. */
  styles: string;
  assumptions: Assumptions;
  /** The PUBLIC_ settings that it read. A server with other values has the browser render it anew. */
  settingsRead: string[];
}

/** The pages to write, and the routes that lead to them. */
export interface Plan extends Pick<Site, 'notFound'> {
  routes: (SiteRoute & DeclaringRoute)[];
  pages: Page[];
}

export const HOME_FILE = 'index.html';

/** The empty page that can become any other. */
export const SHELL: Page = { file: SHELL_FILE, chunks: [] };

function metaTags({ title = brand.name, description }: Prerendered) {
  return [
    tag('meta', { property: 'og:title', content: title }),
    description ? tag('meta', { name: 'description', content: description }) : '',
    description ? tag('meta', { property: 'og:description', content: description }) : '',
  ];
}

function assetTags({ basePath, beforePaint, filesOf }: Bundle, chunks: readonly string[]) {
  const own = filesOf(['main']);
  // A stylesheet that several pages share lies in main's.
  const lazy = filesOf(chunks).filter((file) => !own.includes(file));
  const isStyle = (file: string) => file.endsWith('.css');
  const styles = [...own, ...lazy].filter(isStyle).map(readBuilt).join('');

  return [
    // First, so that their download does not wait for the inline script to run.
    ...own.filter((file) => !isStyle(file)).map((file) => scriptTag(basePath + file)),
    `<script>${beforePaint}</script>`,
    // Inline, so that the first paint waits for no second request.
    `<style>${styles.replaceAll('</', '<\\/')}</style>`,
    ...lazy.map((file) =>
      tag('link', {
        rel: 'preload',
        as: isStyle(file) ? 'style' : 'script',
        href: basePath + file,
      }),
    ),
  ];
}

export function createPage(page: Page, bundle: Bundle, settings: Settings, head: string[] = []) {
  const { prerendered, locale = locales.find(({ code }) => code === DEFAULT_LOCALE) } = page;
  const { basePath } = bundle;

  const html = createDocument({
    root: {
      lang: locale?.code,
      dir: locale?.dir,
      'data-build': bundle.id,
      'data-env': prerendered?.settingsRead.join(' ') ?? '',
      'data-path': prerendered && encodeURI(basePath + prerendered.path.slice(1)),
    },
    title: prerendered?.title ?? brand.name,
    basePath,
    head: [
      ...(prerendered ? metaTags(prerendered) : []),
      ...head,
      ...assetTags(bundle, page.chunks),
      // Last, where the kit itself would put them.
      ...(prerendered ? [jsonTag('prerendered', prerendered.assumptions), prerendered.styles] : []),
    ],
    page: prerendered?.html,
  });
  // A static host serves these settings. The server writes its own over them.
  return embedSettings(html, settings);
}
