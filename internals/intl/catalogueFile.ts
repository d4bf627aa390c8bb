// Reading and writing only, so that `bedplate create` can use it without the ICU parser.
import path from 'node:path';
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import decodeText from '../decodeText';
import { findMessages, rewrite, type Group, type Texts } from './fileLayout';

export type { Texts };

/** A mistake in a file that a person wrote. Its message says it all, so it has no stack. */
export class CatalogueError extends Error {
  constructor(file: string, ...problems: string[]) {
    super(
      problems.map((problem) => `${path.relative(process.cwd(), file)}: ${problem}`).join('\n'),
    );
    this.stack = this.message;
  }
}

const words = (camelCase: string) => camelCase.replace(/\B([A-Z])/g, ' $1').toLowerCase();

/** For each result of `parseCatalogue`, how to write texts into the file that it came from. */
const writers = new WeakMap<object, (texts: Texts) => string>();

function findRepeatedKey({ type, children = [] }: Node): Node | undefined {
  const seen = new Set<unknown>();
  for (const child of children) {
    const key = type === 'object' ? child.children?.[0] : undefined;
    const repeated = key && seen.has(key.value) ? key : findRepeatedKey(child);
    if (repeated) return repeated;
    seen.add(key?.value);
  }
  return undefined;
}

/** `source`, the messages in the code, settles whether `{ "a": { "message": … } }` is a or a.message. */
export function parseCatalogue(bytes: Uint8Array, file: string, source: Texts = new Map()): Texts {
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
  if (!tree) return new Map();
  if (tree.type !== 'object') throw errorAt(tree.offset, 'expected { "id": "text" }.');
  const repeated = findRepeatedKey(tree);
  if (repeated) {
    throw errorAt(
      repeated.offset,
      `"${String(repeated.value)}" appears twice. Keep one of the two.`,
    );
  }

  function open(root: Node) {
    const json = getNodeValue(root) as Group;
    const layout = findMessages(
      json,
      path.basename(file, '.json'),
      [...source.keys()],
      (keys, problem) => errorAt(findNodeAtLocation(root, keys)?.offset ?? 0, problem),
    );
    return { json, layout };
  }

  const { layout } = open(tree);
  const texts: Texts = new Map([...layout.messages].map(([id, message]) => [id, message.text]));
  if (!layout.isPlain) {
    writers.set(texts, (wanted) => {
      const copy = open(tree);
      rewrite(copy.layout, wanted);
      return `${JSON.stringify(copy.json, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
    });
  }
  return texts;
}

/**
 * The file with exactly these texts. It keeps the layout, the order and the descriptions of `like`,
 * a result of `parseCatalogue`. A plain `{ "id": "text" }` file is sorted.
 */
export function formatCatalogue(
  texts: Iterable<readonly [id: string, text: string]>,
  like: object = texts,
): string {
  const write = writers.get(like);
  if (write) return write(new Map(texts));
  const sorted = [...texts].sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`;
}
