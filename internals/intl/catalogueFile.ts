// Reading and writing only, so that `bedplate create` can use it without the ICU parser.
import path from 'node:path';
import { parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import decodeText from '../../app/shared/decodeText';

/** Message ids and their texts. An empty text is one that nobody has translated yet. */
export type Texts = Map<string, string>;

/** A mistake in a file that a person wrote. Its message says it all, so it has no stack. */
export class CatalogueError extends Error {
  constructor(file: string, problem: string) {
    super(`${path.relative(process.cwd(), file)}: ${problem}`);
    this.stack = this.message;
  }
}

const words = (camelCase: string) => camelCase.replace(/\B([A-Z])/g, ' $1').toLowerCase();

export function parseCatalogue(bytes: Uint8Array, file: string): Texts {
  let text: string;
  try {
    text = decodeText(bytes);
  } catch (error) {
    throw new CatalogueError(file, (error as Error).message);
  }
  const errorAt = (offset: number, problem: string) =>
    new CatalogueError(file, `Line ${text.slice(0, offset).split('\n').length}: ${problem}`);

  // JSON.parse would name no line, and would silently drop the first of two equal ids.
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, {
    allowEmptyContent: true,
    allowTrailingComma: true,
    disallowComments: true,
  });
  const [error] = errors;
  if (error) {
    throw errorAt(error.offset, `not valid JSON (${words(printParseErrorCode(error.error))}).`);
  }
  if (tree && tree.type !== 'object') throw errorAt(tree.offset, 'expected { "id": "text" }.');

  const texts: Texts = new Map();
  for (const { offset, children: [key, value] = [] } of tree?.children ?? []) {
    const id = String(key?.value);
    if (value?.type !== 'string') throw errorAt(offset, `the value of "${id}" must be a string.`);
    if (texts.has(id)) throw errorAt(offset, `"${id}" appears twice. Keep one of the two.`);
    texts.set(id, String(value.value));
  }
  return texts;
}

export function formatCatalogue(texts: Iterable<readonly [id: string, text: string]>): string {
  const sorted = [...texts].sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`;
}
