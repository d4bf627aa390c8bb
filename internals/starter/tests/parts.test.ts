import path from 'node:path';
import { leftOutOfBlank } from '../../trim/flags';
import { importedFiles } from '../../trim/imports';
import { PARTS } from '../../trim/parts';
import { readSource } from '../source';
import { deriveProject } from '../template';

const source = readSource();

const linkedFiles = (file, text) =>
  [...text.toString().matchAll(/\]\((?![a-z]+:)([^)#\s]+)/g)].map(([, link]) =>
    path.posix.join(path.posix.dirname(file), link),
  );

it('a blank project installs no package of a part that it lacks', () => {
  const manifest = JSON.parse(deriveProject('shop', leftOutOfBlank({})).get('package.json'));
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  const unneeded = [...PARTS.accounts.packages, ...PARTS.maintenance.packages];
  expect(installed.filter((name) => unneeded.includes(name))).toEqual([]);
});

describe.each([
  ['blank', leftOutOfBlank({})],
  ['with accounts', leftOutOfBlank({ with: ['accounts'] })],
  ['with the extras', leftOutOfBlank({ extras: true })],
  ['with nothing optional', leftOutOfBlank({ without: ['offline,prerender,enzyme,suit'] })],
  ['with the examples', []],
])('a project %s', (_, without) => {
  it('has every file that its code imports and its docs link to', () => {
    const project = deriveProject('shop', without);
    const missing = [...project].flatMap(([file, text]) =>
      (file.endsWith('.md') ? linkedFiles(file, text) : importedFiles(source, file, text))
        .filter((needed) => source.has(needed) && !project.has(needed))
        .map((needed) => `${file}: ${needed}`),
    );
    expect(missing).toEqual([]);
  });
});
