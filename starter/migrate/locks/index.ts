import { satisfies, validRange } from 'semver';
import { readJson } from '../../../internals/trim/tree';
import type { Project } from '../project';
import { readNpmLock, type NpmLock } from './npm';
import type { Lock, Ranges } from './types';
import { readYarnLock } from './yarn';

/** In the order in which they are asked. */
export const LOCK_FILES = ['npm-shrinkwrap.json', 'package-lock.json', 'yarn.lock'];

function readLock(project: Project, file: string, forced: Ranges): Lock {
  const text = project.read(file).replace(/^\uFEFF|\r/g, '');
  const conflict = text.split('\n').findIndex((line) => line.startsWith('<<<<<<<')) + 1;
  if (conflict > 0) {
    throw new Error(
      `${file} has a merge conflict at line ${conflict}, so it does not say which versions the app runs on. Resolve that and commit. Nothing was changed.`,
    );
  }
  if (file === 'yarn.lock') return readYarnLock(text, forced);
  return readNpmLock(readJson<NpmLock>(project.files, file));
}

/** Returns the function that finds a package of the app's in its lock files. */
export function readLocks(project: Project, listed: Ranges, forced: Ranges) {
  const locks = LOCK_FILES.filter(project.has).map((file) => readLock(project, file, forced));
  if (locks.length === 0) {
    project.report.listed(
      'Versions',
      'There is no lock file of npm or Yarn, so each range got its newest version',
    );
  }
  return (name: string) => {
    const range = validRange(listed[name] ?? 'none');
    return (
      locks
        .flatMap((lock) => lock(name, listed[name]) ?? [])
        // A lock file that has fallen behind package.json was not what got installed.
        .find(({ version }) => !range || satisfies(version, range, { includePrerelease: true }))
    );
  };
}
