import { createHash } from 'node:crypto';

const hash = (text: string, length: number) =>
  createHash('sha256').update(text).digest('base64url').slice(0, length);

// Strings and regular expressions come first, so that a `/*` within one starts no comment.
const COMMENT = /('(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|\\.)|\/\*[^]*?\*\/|\/\/.*|^\s*#.*/gm;

export const withoutComments = (text: string) =>
  text.replace(COMMENT, (whole, kept?: string) => kept ?? whole.replace(/[^\n]/g, ''));

/** The words and operators of each line. Formatting, quotes and comments leave no trace. */
export const tokensByLine = (text: string) =>
  withoutComments(text)
    .split('\n')
    .map((line) => line.match(/[\p{L}\d_$]+|[!=]==?|&&|\|\||[!<+*]/gu) ?? []);

export const hashWord = (word: string) => hash(word, 4);

/** The same for a file whose imports or properties were only sorted. */
export const hashFile = (text: string) => hash(tokensByLine(text).flat().sort().join(' '), 8);

/** One name for a file in both languages, and for the files that make up one tool. */
export const groupOf = (file: string) =>
  /^internals\/(generators|templates|scripts|webpack)\//.exec(file)?.[0] ?? stemOf(file);

export const stemOf = (file: string) => file.replace(/\.[jt]sx?$/, '');

/** The boilerplate's files that a migration removes or replaces. */
export const REPLACED = new RegExp(
  [
    /^(internals|server)\//,
    /^app\/utils\/(inject(Reducer|Saga)|(reducer|saga)Injectors|checkStore|loadable)\.[jt]sx?$/,
    /^app\/utils\/tests\/(inject(Reducer|Saga)|(reducer|saga)Injectors|checkStore)\./,
    /^(babel\.config\.js|jest\.config\.js|\.babelrc|\.eslintrc(\.\w+)?|\.stylelintrc|tslint\.json)$/,
    /^(tsconfig(\.eslint)?\.json|\.eslintignore|\.travis\.yml|appveyor\.yml)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
