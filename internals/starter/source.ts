import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { files as shipped } from '../../package.json';
import { ROOT } from '../paths';
import { readTree, type Tree } from '../trim/tree';

const PACKED = 'internals/starter/packed';
const NEVER_PACKED = ['.gitignore', '.npmrc', 'package-lock.json'];

function filesAt(name: string): string[] {
  if (name === PACKED || !existsSync(path.join(ROOT, name))) return [];
  if (!statSync(path.join(ROOT, name)).isDirectory()) return [name];
  return readdirSync(path.join(ROOT, name))
    .sort()
    .flatMap((child) => filesAt(`${name}/${child}`));
}

/** Bedplate itself, from a checkout or from an installed package. */
export function readSource(): Tree {
  const tree = readTree(ROOT, ['package.json', ...shipped].flatMap(filesAt));
  for (const name of NEVER_PACKED) {
    const places = [name, `${PACKED}/${name}.kept`].map((place) => path.join(ROOT, place));
    const file = places.find((place) => existsSync(place));
    if (!file) throw new Error(`This package lacks ${name}. Pack it without --ignore-scripts.`);
    tree.set(name, readFileSync(file));
  }
  return tree;
}
