import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { readTree, type Tree } from '../internals/trim/tree';
import { files as shipped } from '../package.json';

const SOURCE = path.dirname(__dirname);
const PACKED = 'starter/packed';
const NEVER_PACKED = ['.gitignore', '.npmrc', 'package-lock.json'];

function filesAt(name: string): string[] {
  if (name === PACKED || name.endsWith('/node_modules') || !existsSync(path.join(SOURCE, name)))
    return [];
  if (!statSync(path.join(SOURCE, name)).isDirectory()) return [name];
  return readdirSync(path.join(SOURCE, name))
    .sort()
    .flatMap((child) => filesAt(`${name}/${child}`));
}

/** Bedplate itself, from a checkout or from an installed package. */
export function readSource(): Tree {
  const tree = readTree(SOURCE, ['package.json', ...shipped].flatMap(filesAt));
  for (const name of NEVER_PACKED) {
    const places = [name, `${PACKED}/${name}.kept`].map((place) => path.join(SOURCE, place));
    const file = places.find((place) => existsSync(place));
    if (!file) throw new Error(`This package lacks ${name}. Pack it without --ignore-scripts.`);
    tree.set(name, readFileSync(file));
  }
  return tree;
}
