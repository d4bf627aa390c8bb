import path from 'node:path';
import type { Tree } from '../../../internals/trim/tree';
import { isCode, Project } from '../project';
import { field, ofKind } from '../syntax';
import type { OldBuild } from './build';
import { stemOf, tokensByLine, withoutComments } from './fingerprint';
import { KEPT_PLUGIN, pruneWebpack } from './pruneWebpack';
import type { OldApp } from './recognise';

const FOLDER = 'internals/webpack/';

/** The old configuration, as far as it runs on: see internals/migrated/oldConfig.ts. */
export interface CarriedWebpack {
  /** What stays of internals/webpack. */
  files: Tree;
  /** Those, and the app's other files that they import. */
  needed: string[];
  /** Their code, without comments. */
  code: string;
  modes: Record<'development' | 'production', { files: string[]; env: Record<string, string> }>;
}

/** What a script such as `cross-env STAGE=live webpack` sets for the build. */
function variablesOf(script = '') {
  const pairs = [
    ...script.matchAll(/(?<!\S)([A-Z][A-Z\d_]*)=(?:"([^"$]*)"|'([^']*)'|([^\s"'$`]+)(?!\S))/g),
  ];
  return Object.fromEntries(
    pairs
      .map(([, name = '', ...values]) => [name, values.join('')] as const)
      .filter(([name]) => !/^(NODE_\w+|PORT|HOST)$/.test(name)),
  );
}

/** The file that `caller` names, or else the one that is named after the mode. And the shared one. */
function findEntries(project: Project, caller: string, mode: RegExp) {
  const configs = project.code(/^internals\/webpack\/(?!.*\.dll\.)[^/]*$/);
  const named = (pattern: RegExp) =>
    configs.find((file) => pattern.test(path.posix.basename(file)));
  const entry = configs.find((file) => caller.includes(stemOf(file))) ?? named(mode);
  const shared = named(/base|common/) ?? (entry ? undefined : named(/^webpack/));
  const isImported = entry && shared && project.reachable([entry]).has(shared);
  return [isImported ? undefined : shared, entry].filter((file) => file !== undefined);
}

/** Prunes these files and those beside them that they name, also by a computed path. */
function pruneFrom(project: Project, build: OldBuild, entries: string[], read: Set<string>) {
  const pruned = new Project(new Map(project.files));
  const beside = project.list(/^internals\/webpack\//);
  const files = new Set(entries);
  for (const file of files) {
    if (isCode(file)) {
      const rules = build.computedRules.get(file) ?? [];
      pruned.write(file, pruneWebpack(file, project.read(file), { rules, read }));
    }
    const code = withoutComments(pruned.read(file));
    const isNamed = (other: string) =>
      [`'`, `"`, '`', '/'].some((before) =>
        code.includes(before + stemOf(other.slice(FOLDER.length).replace(/\/.*/, ''))),
      );
    const imported = pruned
      .importsOf(file)
      .flatMap((at) => pruned.resolve(file, at.specifier) ?? []);
    for (const other of beside) if (isNamed(other) || imported.includes(other)) files.add(other);
  }
  return { pruned, files: [...files] };
}

/** The names that the code reads, as properties or as variables. */
function namesRead(project: Project, file: string) {
  const root = project.parse(file);
  return [
    ...ofKind(root, 'member_expression').map((at) => field(at, 'property')),
    ...ofKind(root, 'pair_pattern').map((at) => field(at, 'key')),
    ...ofKind(root, 'identifier', 'shorthand_property_identifier'),
  ].flatMap((node) => node?.text() ?? []);
}

/** Nothing, if the configuration has no setting of the team's that has to run. */
export function carryWebpack(
  project: Project,
  old: OldApp,
  build: OldBuild,
): CarriedWebpack | undefined {
  const { start, build: script = '' } = old.manifest.scripts ?? {};
  const server = project.code(/^server\//).map((file) => project.read(file));
  const modes = {
    development: { files: findEntries(project, server.join(), /dev/), env: variablesOf(start) },
    production: { files: findEntries(project, script, /prod/), env: variablesOf(script) },
  };
  const entries = Object.values(modes).flatMap(({ files }) => files);

  // A key stays if the remaining code reads it, and its value may read further ones.
  const read = new Set<string>();
  for (;;) {
    const { pruned, files } = pruneFrom(project, build, entries, read);
    const known = read.size;
    for (const name of files.flatMap((file) => namesRead(pruned, file))) read.add(name);
    if (read.size > known) continue;

    const code = files.map((file) => withoutComments(pruned.read(file))).join('\n');
    const isSetting = (word: string) =>
      KEPT_PLUGIN.test(word) || /^(externals|alias|modules|extensions|rules)$/.test(word);
    if (!tokensByLine(code).flat().some(isSetting)) return undefined;
    const kept = new Map([...pruned.files].filter(([file]) => files.includes(file)));
    return { files: kept, needed: [...pruned.reachable(files)], code, modes };
  }
}
