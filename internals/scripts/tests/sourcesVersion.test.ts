import { writeFileSync } from 'node:fs';
import path from 'node:path';
import sourcesVersion from '../../sourcesVersion.mjs';
import { scratchFolder } from '../../testing/scratch';

it.each([
  ['app/a.ts', true],
  ['app/build/a.ts', true],
  ['package-lock.json', true],
  ['app/tests/a.test.ts', false],
  ['app/a.css', false],
  ['build/a.js', false],
])('a new %s outdates the cache: %s', (name, expected) => {
  const root = scratchFolder({ [path.join(name, '../other.ts')]: '' });
  const before = sourcesVersion(root);
  writeFileSync(path.join(root, name), '');
  expect(sourcesVersion(root) !== before).toBe(expected);
});
