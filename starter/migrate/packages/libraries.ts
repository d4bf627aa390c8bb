import { builtinModules } from 'node:module';
import { satisfies, validRange } from 'semver';
import type { Manifest } from '../../../internals/trim/manifest';
import type { Ranges } from '../locks/types';
import type { OldApp } from '../old/recognise';
import { isTest, packageOf, type Import, type Project } from '../project';
import { OLD_TYPES, PLUMBING, RAISED, STOCK_LIBRARY, TOOLING } from './known';

export interface Libraries {
  dependencies: Ranges;
  devDependencies: Ranges;
  /** Imported, but neither listed nor locked. */
  unlisted: Import[];
  /** Whether anything may count on what webpack 4 supplied of Node. */
  needsNode: boolean;
}

const PACKAGE_NAME = /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/;

function findImported(project: Project) {
  return project
    .imports(project.code(/^(app|server|internals)\//))
    .filter(
      ({ file, specifier }) =>
        PACKAGE_NAME.test(packageOf(specifier)) &&
        !project.resolve(file, specifier) &&
        !(packageOf(specifier) in project.aliases),
    );
}

/** The version to install: the locked one, unless that cannot run here. */
function chooseVersion(project: Project, old: OldApp, name: string) {
  const [range, locked] = [old.listed[name], old.locked(name)];
  const isPlain = locked?.source === `npm:${name}@${locked?.version}`;
  // An alias, a URL or a folder. The lock file holds on to what it led to.
  if (!isPlain && !validRange(range ?? 'none')) return range ?? locked?.source ?? '*';

  const version = old.versionOf(name) ?? '';
  const raised = RAISED.find(([other, broken]) => other === name && satisfies(version, broken));
  if (!raised) return locked?.version ?? range ?? '*';
  project.report.listed('Versions', `${name} ${version} → ${raised[2]}: ${raised[3]}`);
  return raised[2];
}

/** The app's own packages. `alsoUsed` is the text of the scripts and settings that stay. */
export function chooseLibraries(
  project: Project,
  old: OldApp,
  base: Manifest,
  alsoUsed: string,
): Libraries {
  const ours = { ...base.devDependencies, ...base.dependencies };
  const imported = findImported(project);
  const importers = new Map<string, Import[]>();
  for (const use of imported) {
    const name = packageOf(use.specifier);
    const uses = importers.get(name) ?? [];
    importers.set(name, uses);
    uses.push(use);
  }
  const words = new Set(alsoUsed.match(/[@\w./-]+/g)?.map(packageOf));
  const isUsed = (name: string) => importers.get(name)?.length ?? words.has(name);
  const found: Libraries = {
    dependencies: {},
    devDependencies: {},
    unlisted: [],
    needsNode: false,
  };

  const stack: string[] = [];
  for (const name of Object.keys(old.listed)) {
    if (name in ours) {
      const [from, to] = [old.majorOf(name), /\d+/.exec(ours[name] ?? '')?.[0]];
      if (name in (old.manifest.dependencies ?? {}) && String(from) !== to)
        stack.push(`${name} ${from} → ${to}`);
      continue;
    }
    const isTool = TOOLING.test(name) && !/^react-(?!hot-|app-|addons-test)/.test(name);
    const isReplaced = /^(typescript|jest|webpack|node-sass|sass|less)$|^(sass|less)-loader$/.test(
      name,
    );
    if (OLD_TYPES.test(name) || isReplaced || ((isTool || PLUMBING.test(name)) && !isUsed(name)))
      continue;
    const list = name in (old.manifest.dependencies ?? {}) ? 'dependencies' : 'devDependencies';
    found[list][name] = chooseVersion(project, old, name);
  }
  project.report.listed('Versions', `The stack is Bedplate's: ${stack.join(', ')}`);

  for (const [name, uses] of importers) {
    if (name in ours || name in old.listed) continue;
    if (builtinModules.includes(name)) {
      found.needsNode ||= uses.some(({ file }) => file.startsWith('app/') && !isTest(file));
    } else if (old.locked(name)) {
      const list = uses.every(({ file }) => isTest(file)) ? 'devDependencies' : 'dependencies';
      const version = (found[list][name] = chooseVersion(project, old, name));
      project.report.listed('Versions', `${name} ${version} is now listed: the app imports it`);
    } else {
      found.unlisted.push(...uses);
    }
  }

  const usesGlobals = /\bBuffer\b|\bsetImmediate\b|\bprocess\.(?!env\b)/;
  const inPage = project.sources(/^app\//);
  const usedInPage = new Set(project.imports(inPage).map(({ specifier }) => packageOf(specifier)));
  found.needsNode ||=
    Object.keys({ ...found.dependencies, ...found.devDependencies }).some(
      (name) => usedInPage.has(name) && !STOCK_LIBRARY.test(name),
    ) || inPage.some((file) => usesGlobals.test(project.read(file)));
  return found;
}
