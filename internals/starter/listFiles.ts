// Writes the list by which `npm run clean` tells a part's files from those that a user added.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../paths';
import { belongsTo, PARTS } from '../trim/parts';
import { readSource } from './source';

export function listPartFiles() {
  const paths = Object.values(PARTS).flatMap((part) => part.paths);
  return [...readSource().keys()].filter((file) => belongsTo(file, paths)).sort();
}

if (require.main === module) {
  const text = `${JSON.stringify(listPartFiles(), null, 2)}\n`;
  writeFileSync(path.join(ROOT, 'internals/trim/files.json'), text);
}
