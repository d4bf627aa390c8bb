import { attributesOf } from './excerpts';
import { FENCE, findAll, proseOf } from './markdown';

/** One thing that a chapter tells its reader to do, or to see. */
export type Step = { section: string; text: string } & (
  { kind: 'write' | 'edit'; file: string } | { kind: 'run'; fails: boolean } | { kind: 'output' }
);

export function readSteps(chapter: string): Step[] {
  return [...chapter.matchAll(FENCE)].flatMap(
    ({ 2: opening = '', 3: text = '', index }): Step[] => {
      const section = findAll(proseOf(chapter.slice(0, index)), /^#+ (.*)/gm).at(-1) ?? '';
      const [language, flag] = opening.split(' ');
      const { to: file } = attributesOf(opening);

      if (file) return [{ section, text, kind: language === 'diff' ? 'edit' : 'write', file }];
      if (language === 'sh') return [{ section, text, kind: 'run', fails: flag === 'fails' }];
      return flag === 'output' ? [{ section, text, kind: 'output' }] : [];
    },
  );
}

/** Applies a diff without line numbers, as a reader would: each place is found by its lines. */
export function applyDiff(text: string, diff: string) {
  return diff.split(/^@@\n/m).reduce((edited, hunk) => {
    const without = (sign: string) =>
      hunk
        .split(/(?<=\n)/)
        .flatMap((line) => (line.startsWith(sign) ? [] : line.slice(1)))
        .join('');
    const around = edited.split(without('+'));
    if (around.length !== 2) {
      throw new Error(`Found ${around.length - 1} places, not one, for:\n${hunk}`);
    }
    return around.join(without('-'));
  }, text);
}
