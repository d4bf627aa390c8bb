// Writes stock.json. Run it with the folders of unedited releases: tsx recordStock.ts v3.5.0 v4.0.0 …
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { git } from '../../../internals/trim/commands';
import { groupOf, hashFile, hashWord, REPLACED, stemOf, tokensByLine } from './fingerprint';
import type { OldManifest } from './recognise';

const files = new Map<string, Set<string>>();
const words = new Map<string, Set<string>>();

function add(table: typeof files, key: string, values: string[]) {
  table.set(key, new Set([...(table.get(key) ?? []), ...values]));
}

function record(name: string, group: string, text: string) {
  add(files, name, [hashFile(text)]);
  add(words, group, tokensByLine(text).flat().map(hashWord));
}

for (const folder of process.argv.slice(2)) {
  const read = (file: string) => readFileSync(path.join(folder, file), 'utf8');
  for (const file of git(folder, ['ls-files']).split('\n')) {
    // The templates are only for the boilerplate's own `npm run clean`.
    if (!REPLACED.test(file) || file.startsWith('internals/templates/')) continue;
    record(stemOf(file), groupOf(file), read(file));
  }
  const { scripts = {} } = JSON.parse(read('package.json')) as OldManifest;
  for (const [name, command] of Object.entries(scripts)) record(`npm run ${name}`, 'npm', command);
}

const joined = (table: typeof files) =>
  Object.fromEntries([...table].map(([key, values]) => [key, [...values].sort().join(' ')]));
const stock = { files: joined(files), words: joined(words) };
writeFileSync(path.join(__dirname, 'stock.json'), `${JSON.stringify(stock, null, 2)}\n`);
