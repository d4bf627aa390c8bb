import { readFileSync } from 'node:fs';
import decodeText from '../decodeText';
import { brand } from '../entries/brand';
import { readMigrated } from '../migrated';
import { TEMPLATE } from '../paths';
import { escape, jsonTag, tag, type Attributes } from './tags';

export interface DocumentParts {
  root: Attributes;
  title: string;
  basePath: string;
  head: readonly string[];
  page?: string;
}

const NO_PAGE = '<noscript>This page needs JavaScript.</noscript>';
const SETTINGS = jsonTag('settings', {});

/** A migrated app's index.html has no slots, and keeps its own title, icon, language and body. */
function addToOwnDocument(template: string, { root, head }: DocumentParts) {
  return template
    .replace(/<html\b/i, () => tag('html', { 'data-build': root['data-build'] }).slice(0, -1))
    .replace(/(?=<\/head|<body)|$/i, () => [SETTINGS, ...head, ''].join('\n'));
}

/** Fills in `app/index.html`. */
export function createDocument(parts: DocumentParts) {
  const template = decodeText(readFileSync(TEMPLATE));
  if (readMigrated()) return addToOwnDocument(template, parts);

  const { root, title, basePath, head, page = NO_PAGE } = parts;
  const slots: [RegExp, string][] = [
    [/<html[^>]*>/, tag('html', root)],
    [
      /<!-- head.*?-->/s,
      [
        `<title>${escape(title)}</title>`,
        tag('link', { rel: 'icon', href: basePath + brand.logo }),
        SETTINGS,
        ...head,
      ].join('\n'),
    ],
    [/<!-- page -->/, page],
  ];

  return slots.reduce((html, [slot, content]) => {
    if (!slot.test(html)) throw new Error(`app/index.html has nothing that matches ${slot}.`);
    return html.replace(slot, () => content);
  }, template);
}
