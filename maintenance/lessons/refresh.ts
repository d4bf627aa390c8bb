import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../internals/paths';
import { refreshExcerpts } from './excerpts';
import { listPages, readText } from './markdown';

for (const page of listPages(ROOT)) {
  const file = path.join(ROOT, page);
  const before = readText(file);
  const after = refreshExcerpts(ROOT, before);
  if (after === before) continue;
  writeFileSync(file, after);
  console.log(`Refreshed ${page}. Check that its prose still fits the code.`);
}
