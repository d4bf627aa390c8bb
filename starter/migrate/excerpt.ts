// The user's text in the report, where none of it may be read as Markdown.
import { stripVTControlCharacters } from 'node:util';

const MAX_LINES = 40;
const MAX_WIDTH = 200;

/** More backticks than any row of them in the text. */
const fenceFor = (text: string, least: number) =>
  '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((row) => row.length + 1)));

function shorten(line: string) {
  const signs = Array.from(
    stripVTControlCharacters(line)
      .replace(/(?!\t)\p{Cc}/gu, '')
      .trimEnd(),
  );
  return signs.slice(0, MAX_WIDTH).join('') + (signs.length > MAX_WIDTH ? '…' : '');
}

export function inlineCode(text: string) {
  const line = shorten(text.replace(/\s+/g, ' '));
  const [fence, space] = [fenceFor(line, 1), line.includes('`') ? ' ' : ''];
  return fence + space + line + space + fence;
}

export function codeBlock(lines: readonly string[]) {
  const more = lines.length > MAX_LINES ? [`… and ${lines.length - MAX_LINES} more lines`] : [];
  const text = [...lines.slice(0, MAX_LINES).map(shorten), ...more].join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

/** The numbers of the lines that pass `test`, counted from 1. */
export const findLines = (text: string, test: (line: string) => boolean) =>
  text.split('\n').flatMap((line, index) => (test(line) ? index + 1 : []));

/** These lines of the text with their numbers, and those between two that are close together. */
export function numberLines(text: string, numbers: readonly number[]) {
  const wanted = new Set(numbers);
  const isNear = (line: number, step: number) =>
    wanted.has(line + step) || wanted.has(line + 2 * step);
  const width = String(numbers.at(-1)).length;
  return text.split('\n').flatMap((content, index) => {
    const line = index + 1;
    const isShown = wanted.has(line) || (isNear(line, -1) && isNear(line, 1));
    return isShown ? `${String(line).padStart(width)} | ${content}` : [];
  });
}
