import { satisfies, valid, validRange } from 'semver';
import { readJson } from '../../../internals/trim/tree';
import type { Project } from '../project';

export type Ranges = Record<string, string>;

type Entries = Record<string, { version?: string } | undefined>;

function readNpmLock(project: Project, file: string) {
  const { packages, dependencies } = readJson<Record<string, Entries | undefined>>(
    project.files,
    file,
  );
  return (name: string) => (packages?.[`node_modules/${name}`] ?? dependencies?.[name])?.version;
}

function readYarnLock(text: string, listed: Ranges) {
  const versions = new Map<string, string>();
  for (const [, heading = '', version = ''] of text.matchAll(
    /^(\S.*):\r?\n\s+version:? "?([^"\s]+)/gm,
  )) {
    for (const request of heading.replaceAll('"', '').split(', ')) {
      versions.set(request.replace('@npm:', '@'), version);
      versions.set(request.replace(/(?<=.)@.*/, ''), version);
    }
  }
  return (name: string) => versions.get(name in listed ? `${name}@${listed[name]}` : name);
}

/** Looks a package's version up in npm's lock file, and then in Yarn's. */
export function readLockFile(project: Project, listed: Ranges) {
  const lookUps = [
    ...['npm-shrinkwrap.json', 'package-lock.json']
      .filter(project.has)
      .map((file) => readNpmLock(project, file)),
    readYarnLock(project.read('yarn.lock'), listed),
  ];
  return (name: string) =>
    lookUps
      .flatMap((lookUp) => valid(lookUp(name)) ?? [])
      // A lock file that has fallen behind package.json was not what got installed.
      .find(
        (version) => !validRange(listed[name] ?? 'none') || satisfies(version, listed[name] ?? ''),
      );
}
