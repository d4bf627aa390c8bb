import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Options } from 'prettier';
import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format as prettier } from 'prettier/standalone';
import decodeText from '../decodeText';
import { ROOT } from '../paths';

const CONFIG = path.join(ROOT, '.prettierrc.json');
const config = (existsSync(CONFIG) ? JSON.parse(decodeText(readFileSync(CONFIG))) : {}) as Options;

/** TypeScript as `npm run lint` wants it. Prettier's standalone build starts faster than the full one. */
export const format = (file: string, code: string) =>
  prettier(code, { ...config, filepath: file, plugins: [typescript, estree] });

/** Joins pieces of a template, and leaves out those whose condition is false. */
export const lines = (...pieces: (string | false | undefined)[]) =>
  pieces.filter((piece) => typeof piece === 'string').join('\n');

/** A literal of a text, or of other JSON. Any text stays text. */
export const quote = (value: unknown) =>
  JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
