import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import decodeText from '../decodeText';

/** A project in memory: contents by path, with forward slashes. */
export type Tree = Map<string, Buffer>;

export const readTree = (root: string, files: readonly string[]): Tree =>
  new Map(files.map((file) => [file, readFileSync(path.join(root, file))]));

export const isText = (file: string) =>
  /\.([cm]?[jt]sx?|css|html|json|md|yml|example)$|^\.ci\/|^(Dockerfile|\.gitignore)$/.test(file);

export function readJson<Shape>(tree: Tree, file: string): Shape {
  try {
    return JSON.parse(decodeText(tree.get(file) ?? Buffer.alloc(0))) as Shape;
  } catch (error) {
    throw new Error(`${file}: ${(error as Error).message}`, { cause: error });
  }
}

export const writeJson = (tree: Tree, file: string, value: unknown) =>
  tree.set(file, Buffer.from(`${JSON.stringify(value, null, 2)}\n`));

function removeWithEmptyParents(file: string) {
  rmSync(file);
  for (let folder = path.dirname(file); readdirSync(folder).length === 0;) {
    rmdirSync(folder);
    folder = path.dirname(folder);
  }
}

/** Turns the folder that holds `before` into one that holds `after`. */
export function saveTree(root: string, after: Tree, before: Tree = new Map()) {
  for (const [name, content] of after) {
    if (before.get(name)?.equals(content)) continue;
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    const isScript = content.subarray(0, 2).toString() === '#!';
    writeFileSync(file, content, { mode: isScript ? 0o755 : 0o644 });
  }
  for (const name of before.keys()) {
    const file = path.join(root, name);
    if (!after.has(name) && existsSync(file)) removeWithEmptyParents(file);
  }
}
