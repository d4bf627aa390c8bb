import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from './paths';

/** The folder of a package that the project can import. In a workspace it may lie further up. */
export function findPackage(name: string, root = ROOT) {
  const folders = createRequire(path.join(root, 'package.json')).resolve.paths(name) ?? [];
  return folders.map((folder) => path.join(folder, name)).find(existsSync);
}
