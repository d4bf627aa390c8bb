import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { $RefParser, type FileInfo } from '@apidevtools/json-schema-ref-parser';
import { isJson, shown, type Json } from './json';
import { createReader, LimitError } from './read';

/** An OpenAPI description. Nothing in it has been checked, and its `$ref`s are followed only on demand. */
export interface Document {
  root: Json;
  url: URL;
  /** The object that `node` is, or refers to. Empty if there is none. */
  follow: (node: unknown) => Json;
  /** The files that it refers to and that were not read, each with the reason. */
  unread: string[];
}

const MAX_CHAIN = 20;
const NO_DESCRIPTION =
  'it is neither Swagger 2 nor OpenAPI 3: it has no such "openapi" or "swagger"';
const ON_DISK = 'http://file.invalid';

function causeOf(error: unknown): string {
  const { message, cause, name } = error as Error;
  if (name === 'TimeoutError') return 'the server did not answer in time';
  if (cause) {
    const code = (cause as { code?: string }).code ?? causeOf(cause);
    return `its server cannot be reached (${code}). Start it, or correct the address`;
  }
  return (message.split('\n')[0] ?? '').replace(/^Error parsing \S+ /, '').replace(/\.$/, '');
}

function syntaxError(error: unknown, text: string) {
  const cause = causeOf(error);
  if (cause.includes('not a valid JSON Schema')) return new Error(NO_DESCRIPTION);
  const place = (_: string, at: string) => `line ${text.slice(0, Number(at)).split('\n').length}`;
  return new Error(
    `it is not valid JSON or YAML: ${shown(cause).replace(/position (\d+).*/, place)}`,
  );
}

/** A `$ref` is relative to its file, which a node does not know later. */
function anchorRefs(content: unknown, file: string) {
  const nodes = new Set([content]);
  for (const node of nodes) {
    if (typeof node !== 'object' || node === null) continue;
    if (isJson(node) && typeof node.$ref === 'string' && URL.canParse(node.$ref, file)) {
      node.$ref = new URL(node.$ref, file).href;
    }
    for (const child of Object.values(node)) nodes.add(child);
  }
}

async function parse(url: URL) {
  const read = createReader(url);
  const text = await read(url);
  if (!text.trim()) throw new Error('it is empty');
  if (/^\s*</.test(text)) throw new Error('it is a web page. Name the JSON or YAML that it shows');
  const unread: string[] = [];
  // The parser would encode a file: URL a second time, and so lose a folder with a space in its name.
  const start = url.protocol === 'file:' ? ON_DISK + url.pathname : url.href;
  const files: string[] = [];

  async function readFurther({ url: address }: FileInfo) {
    const real = address.replace(`${ON_DISK}/`, `file://${url.host}/`);
    try {
      const content = await read(new URL(real));
      files.push(address);
      return content;
    } catch (error) {
      if (error instanceof LimitError) throw error;
      unread.push(`${shown(real)}, because ${causeOf(error)}`);
      return '{}';
    }
  }

  const parser = new $RefParser();
  // Whatever the name ends in. JSON is YAML too, but its own parser is much faster.
  const json = { canParse: ({ data }: FileInfo) => /^\s*\{\s*"/.test(data as string) };
  const yaml = { canParse: (file: FileInfo) => !json.canParse(file) };
  const options = (reader: (file: FileInfo) => string | Promise<string>) => ({
    parse: { json, yaml, text: false, binary: false },
    resolve: { file: false, http: false, own: { order: 1, canRead: true, read: reader } },
  });
  const root: unknown = await parser
    .parse(
      start,
      options(() => text),
    )
    .catch((error: unknown) => {
      throw syntaxError(error, text);
    });
  if (!isJson(root) || !/^[23]/.test(String(root.openapi ?? root.swagger))) {
    throw new Error(NO_DESCRIPTION);
  }
  const refs = await parser.resolve(start, root, options(readFurther));
  for (const file of files) anchorRefs(refs.get(file), file);
  return { root, refs, unread };
}

/** `source` is a URL, or a file's path from `folder`. */
export async function loadDocument(source: string, folder: string): Promise<Document> {
  const isRemote = /^https?:\/\//i.test(source) && URL.canParse(source);
  const url = isRemote ? new URL(source) : pathToFileURL(path.resolve(folder, source));
  const { root, refs, unread } = await parse(url).catch((error: unknown) => {
    throw new Error(`Cannot use ${source.replace(/\/\/[^/]*@/, '//…@')}: ${causeOf(error)}.`);
  });

  function follow(node: unknown, depth = 0): Json {
    if (!isJson(node) || depth > MAX_CHAIN) return {};
    const { $ref, ...beside } = node;
    if (typeof $ref !== 'string') return node;
    try {
      const target = follow(refs.get($ref), depth + 1);
      return Object.keys(beside).length > 0 ? { ...target, ...beside } : target;
    } catch {
      return beside;
    }
  }
  return { root, url, follow: (node) => follow(node), unread };
}
