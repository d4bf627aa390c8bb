import { satisfies, validRange } from 'semver';
import { readJson } from '../../../internals/trim/tree';
import { findLines } from '../excerpt';
import type { Project } from '../project';
import { readNpmLock, type NpmLock } from './npm';
import type { Lock, Ranges } from './types';
import { readYarnLock } from './yarn';

/** Of those that fit package.json equally well, the first counts. */
export const LOCK_FILES = ['npm-shrinkwrap.json', 'package-lock.json', 'yarn.lock'];

function readLock(project: Project, file: string, forced: Ranges): Lock {
  const text = project.read(file).replace(/^\uFEFF|\r/g, '');
  const [conflict] = findLines(text, (line) => line.startsWith('<<<<<<<'));
  if (conflict) {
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
  function find(lock: Lock, name: string) {
    const [locked, range] = [lock(name, listed[name]), validRange(listed[name] ?? 'none')];
    // A lock file that has fallen behind package.json was not what got installed.
    const fits = !range || satisfies(locked?.version ?? '', range, { includePrerelease: true });
    return locked && fits ? [locked] : [];
  }
  // Of two lock files, a team keeps only one up to date.
  const countIn = (lock: Lock) => Object.keys(listed).flatMap((name) => find(lock, name)).length;
  locks.sort((a, b) => countIn(b) - countIn(a));
  if (!locks.some(countIn)) {
    const note =
      'No lock file of npm or Yarn fits package.json, so each range got its newest version';
    project.report.listed('Versions', note);
  }
  return (name: string) => locks.flatMap((lock) => find(lock, name))[0];
}
