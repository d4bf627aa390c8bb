import ts from 'typescript';
import { findAll, parse } from '../../generators/syntax';
import { placeIn, type Report } from '../report';

/** Whole lines of a file, tags included. */
export interface Region {
  kind: 'block' | 'line' | 'name-only';
  start: number;
  end: number;
}

const TAGS = ['start', 'end', 'line', 'name-only-start', 'name-only-end'].map(
  (tag) => `@suit-${tag}`,
);

export const asBlock = (code: string) => `// @suit-start\n${code.trim()}\n// @suit-end\n`;

export const asNameOnly = (code: string) =>
  `// @suit-name-only-start\n${code.trim()}\n// @suit-name-only-end\n`;

export const asLine = (code: string) => `${code.trimEnd()} // @suit-line\n`;

const isText = (node: ts.Node): node is ts.Node =>
  ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);

/** Comments that start with a tag, or with something like one. A tag in a string is only text. */
function tagsIn(file: string, text: string) {
  const matches = [...text.matchAll(/\/\/[ \t]*(@suit\b.*?)[ \t]*$/gm)];
  const texts = matches.length > 0 ? findAll(parse(file, text), isText) : [];
  return matches
    .filter(({ index }) => !texts.some((node) => node.getStart() <= index && index < node.end))
    .map(({ 0: comment, 1: tag = '', index }) => {
      const start = text.lastIndexOf('\n', index) + 1;
      return {
        tag,
        start,
        end: index + comment.length + 1,
        before: text.slice(start, index).trim(),
      };
    })
    .filter(({ before }) => !/^(\/\/|\/?\*)/.test(before));
}

/** The tagged parts of a file. With a damaged tag nobody knows whose code is whose, so: none. */
export function findRegions(file: string, text: string, report: Report): Region[] {
  const regions: Region[] = [];
  let open: { start: number; closer: string } | undefined;
  const damaged = (offset: number, problem: string, remedy: string) => {
    report.mistake(placeIn(file, text, offset), problem, remedy);
    return [];
  };
  const unclosed = ({ start, closer }: NonNullable<typeof open>) =>
    damaged(start, 'This tag is never closed.', `Put // ${closer} where its code ends.`);

  for (const { tag, start, end, before } of tagsIn(file, text)) {
    if (!TAGS.includes(tag))
      return damaged(start, `"${tag}" is not a tag.`, `Choose from ${TAGS.join(', ')}.`);
    if (tag === '@suit-line') {
      if (!open) regions.push({ kind: 'line', start, end });
    } else if (before) {
      return damaged(start, `${tag} shares its line with code.`, 'Give it a line of its own.');
    } else if (open) {
      if (tag !== open.closer) return unclosed(open);
      regions.push({ kind: tag === '@suit-end' ? 'block' : 'name-only', start: open.start, end });
      open = undefined;
    } else if (tag.endsWith('end')) {
      const remedy = `Put // ${tag.replace(/end$/, 'start')} where its code begins.`;
      return damaged(start, 'This tag closes nothing.', remedy);
    } else {
      open = { start, closer: tag.replace(/start$/, 'end') };
    }
  }
  return open ? unclosed(open) : regions;
}

/** The text without `regions`, and without the second blank line that each would leave. */
export function cut(text: string, regions: readonly Region[]) {
  return regions.reduceRight((rest, { start, end }) => {
    const [before, after] = [rest.slice(0, start), rest.slice(end)];
    if (before && !before.endsWith('\n\n')) return before + after;
    return after ? before + after.replace(/^\n/, '') : before.slice(0, -1);
  }, text);
}

/** The user's code alone, each character where it was. */
export const blankOut = (text: string, regions: readonly Region[]) =>
  regions
    .filter(({ kind }) => kind !== 'name-only')
    .reduce(
      (rest, { start, end }) =>
        rest.slice(0, start) + rest.slice(start, end).replace(/[^\n]/g, ' ') + rest.slice(end),
      text,
    );
