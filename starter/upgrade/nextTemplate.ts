import { coerce } from 'semver';
import type { Migrated } from '../../internals/migrated';
import { moved } from '../../internals/migrated/moves';
import { listFiles } from '../../internals/trim/edits';
import type { Manifest } from '../../internals/trim/manifest';
import type { PartName } from '../../internals/trim/parts';
import { readJson, readTree } from '../../internals/trim/tree';
import { aliasesFor, deriveBase, deriveMigrated, makeRoom } from '../migrate/template/derive';
import { fitToPlace, type Place } from '../place';
import { deriveProject } from '../template';
import { withPackage, withSource } from '../toolchain';
import { isOlder, manifestOf, type Base } from './base';
import { withoutDeletedExamples } from './deleted';
import { withOwnHomePage } from './homePage';
import { BACK_END } from './signIn';

/** Whether the last template had sign-in as a part of its own, kept or left out. */
const knowsSignIn = ({ files }: Base) =>
  files.has(BACK_END) || manifestOf(files).bedplate?.without.includes('sign-in');

function ofCreated(
  root: string,
  base: Base,
  leftOut: readonly PartName[],
  wanted: readonly PartName[],
) {
  const without = new Set(leftOut);
  // Accounts were part of the examples then, and the examples still need them.
  if (isOlder(base.madeWith, '0.3.0')) without.add('accounts');
  if (!without.has('example')) without.delete('accounts');
  // Sign-in was part of accounts once, and accounts still need it.
  if (!knowsSignIn(base)) without.add('sign-in');
  if (!without.has('accounts')) without.delete('sign-in');
  const fresh = deriveProject(
    base.name,
    [...without].filter((name) => !wanted.includes(name)),
  );
  const wasBlank = leftOut.includes('example') && !wanted.includes('example');
  const next = wasBlank ? withOwnHomePage(fresh, root, base.files) : fresh;
  return withoutDeletedExamples(next, root, base.commit);
}

function ofMigrated(root: string, base: Base, without: readonly PartName[], before: Migrated) {
  const fresh = deriveBase(base.name, without);
  // A file that Bedplate has gained since may have the name of one of the app's.
  const isKnown = (file: string) =>
    base.files.has(moved(before.moved, file)) || before.kept.includes(file);
  const gained = new Map([...fresh].filter(([file]) => !isKnown(file)));
  const own = [...listFiles(root, 'HEAD')].filter((file) => !base.files.has(file));
  const room = makeRoom(gained, new Set(own));

  const kept = [...before.kept.filter((file) => fresh.has(file)), ...room.kept];
  const { dependencies, devDependencies } = readJson<Manifest>(
    readTree(root, ['package.json']),
    'package.json',
  );
  const ranges = { ...devDependencies, ...dependencies };
  const aliases = aliasesFor((name) => coerce(ranges[name])?.major);
  return deriveMigrated(fresh, { moved: { ...room.moved, ...aliases, ...before.moved }, kept })
    .tree;
}

/** The project as this Bedplate would make it today. */
export function nextTemplate(
  place: Place,
  base: Base,
  { bedplate: { without, migrated } = { without: [] } }: Manifest,
  { wanted, isEjected }: { wanted: readonly PartName[]; isEjected: boolean },
) {
  const refused = migrated && wanted.find((part) => !['enzyme', 'suit'].includes(part));
  if (refused)
    throw new Error(`A migrated project has no Bedplate app for "${refused}" to plug into.`);

  const own = migrated
    ? ofMigrated(
        place.folder,
        base,
        // An earlier release's list cannot name sign-in.
        [...without.filter((part) => !wanted.includes(part)), 'sign-in'],
        migrated,
      )
    : ofCreated(place.folder, base, without, wanted);
  const whole = isEjected ? withSource(own) : withPackage(own, (file) => base.files.get(file));
  // A migrated app's lock file was never the template's to choose.
  return migrated ? whole : fitToPlace(whole, place);
}
