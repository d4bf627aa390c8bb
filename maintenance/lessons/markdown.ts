import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import decodeText from '../../app/shared/decodeText';

/** A fenced block of code. Its groups: the fence, what follows that on its line, and the code. */
export const FENCE = /^(`{3,})(.*)\n([^]*?)^\1$/gm;

export const readText = (file: string) => decodeText(readFileSync(file));

const AT_THE_TOP = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md'];

/** The pages at the top and every page under `docs/`, as paths from `root`. */
export function listPages(root: string) {
  const docs = readdirSync(path.join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  return [...AT_THE_TOP, ...docs.map((name) => path.join('docs', name))].filter(
    (page) => page.endsWith('.md') && existsSync(path.join(root, page)),
  );
}

export const proseOf = (markdown: string) => markdown.replace(FENCE, '');

/** The first group of every match. */
export const findAll = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, found = '']) => found);

/** The anchors that GitHub gives the page's headings. */
export const anchorsOf = (markdown: string) =>
  findAll(proseOf(markdown), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
