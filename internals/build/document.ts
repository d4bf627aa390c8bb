import { readFileSync } from 'node:fs';
import decodeText from '../../app/shared/decodeText';
import { TEMPLATE } from '../paths';

export const escape = (text: string) =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

type Attributes = Record<string, string | undefined>;

/** An opening tag. An attribute without a value is left out. */
export function tag(name: string, attributes: Attributes) {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(value)}"`,
  );
  return `<${name}${written.join('')}>`;
}

export const scriptTag = (src: string) => `${tag('script', { defer: '', src })}</script>`;

export const jsonTag = (id: string, value: unknown) =>
  `<script id="${id}" type="application/json">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`;

export interface DocumentParts {
  root: Attributes;
  title: string;
  basePath: string;
  head: readonly string[];
  page?: string;
}

const NO_PAGE = '<noscript>This page needs JavaScript.</noscript>';

/** Fills in `app/index.html`. */
export function createDocument({ root, title, basePath, head, page = NO_PAGE }: DocumentParts) {
  const slots: [RegExp, string][] = [
    [/<html[^>]*>/, tag('html', root)],
    [
      /<!-- head.*?-->/s,
      [
        `<title>${escape(title)}</title>`,
        tag('link', { rel: 'icon', href: `${basePath}logo.svg` }),
        '<script id="settings" type="application/json">{}</script>',
        ...head,
      ].join('\n'),
    ],
    [/<!-- page -->/, page],
  ];

  return slots.reduce(
    (html, [slot, content]) => {
      if (!slot.test(html)) throw new Error(`app/index.html has nothing that matches ${slot}.`);
      return html.replace(slot, () => content);
    },
    decodeText(readFileSync(TEMPLATE)),
  );
}
