import path from 'node:path';
import { leftOutOfBlank } from '../../internals/trim/flags';
import { importedFiles } from '../../internals/trim/imports';
import { PARTS } from '../../internals/trim/parts';
import { readSource } from '../source';
import { deriveProject } from '../template';
import { MANUAL, toolchainFiles, unpack, withPackage, withSource } from '../toolchain';

const source = readSource();
/** Names that a project's owner may want for files of their own. */
const OWNERS = ['CHANGELOG.md', 'CONTRIBUTING.md'];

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
  ['with sign-in', leftOutOfBlank({ with: ['sign-in'] })],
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

  // `create` writes these files, and `upgrade` merges them with the user's.
  it.each([
    ['packed', withPackage],
    ['ejected', withSource],
  ])('has no changelog or guide at its top, with the toolchain %s', (_, addToolchain) => {
    const project = addToolchain(deriveProject('shop', without));
    expect(OWNERS.filter((file) => project.has(file))).toEqual([]);
  });
});

describe('a blank project', () => {
  const project = withPackage(deriveProject('shop', leftOutOfBlank({})));
  const files = [...project.keys()];

  it('holds the whole package, with each page that its README or the manual links to', () => {
    const packed = unpack(project.get(files.find((file) => file.endsWith('.tgz'))));
    const links = [
      ...linkedFiles('README.md', project.get('README.md')).map((link) =>
        link.replace(MANUAL, 'docs'),
      ),
      ...[...packed].flatMap(([file, text]) =>
        file.endsWith('.md') ? linkedFiles(file, text) : [],
      ),
    ];

    expect(packed).toEqual(toolchainFiles());
    expect(OWNERS.filter((file) => packed.has(file))).toEqual(['CHANGELOG.md']);
    expect(links.length).toBeGreaterThan(50);
    expect(links.filter((link) => !packed.has(link))).toEqual([]);
  });
});
