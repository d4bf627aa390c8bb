import type { Manifest } from '../../../internals/trim/manifest';
import { findLines, inlineCode } from '../excerpt';
import type { Ranges } from '../locks/types';
import type { OldApp } from '../old/recognise';
import { findOwnLines, isStockName } from '../old/stock';
import type { Project } from '../project';

/** Keys of package.json that configured the old tools. */
const OLD_KEYS =
  /^(babel|jest|eslintConfig|dllPlugin|lint-staged|pre-commit|husky|resolutions|browserslist|engines|prettier|stylelint)$/;

export const scriptsCalledBy = (command: string) =>
  [...command.matchAll(/(?:npm run|yarn(?: run)?) ([\w:-]+)/g)].map(([, name = '']) => name);

/** The scripts that the team wrote. Call it while package.json is still the old one. */
export function chooseScripts(project: Project, old: OldApp, base: Manifest) {
  const scripts = Object.entries(old.manifest.scripts ?? {});
  const isOld = (name: string) => isStockName(`npm run ${name}`) || name in base.scripts;
  const gone = new Set(
    scripts
      .filter(([, command]) =>
        /internals\/webpack|\bnode server\b|\b(webpack|tslint)\b/.test(command),
      )
      .map(([name]) => name),
  );
  const isGone = (name: string) => !(name in base.scripts) && (isOld(name) || gone.has(name));

  const kept: Record<string, string> = {};
  for (const [name, command] of scripts) {
    const [line] = findLines(project.read('package.json'), (text) => text.includes(`"${name}":`));
    const at = { file: 'package.json', line, lines: [`"${name}": ${JSON.stringify(command)}`] };
    const isEdited =
      !isStockName(`npm run ${name}`) || findOwnLines(name, command, 'npm').length > 0;
    if (!isOld(name) && !gone.has(name)) {
      kept[name] = command;
      const missing = scriptsCalledBy(command).find(isGone);
      if (!missing) continue;
      const why = `The script ${inlineCode(name)} runs ${inlineCode(missing)}, which is gone.`;
      project.report.leave({
        ...at,
        why,
        how: 'The manual’s reference.md lists the scripts that there are now.',
      });
    } else if (isEdited) {
      project.report.leave({
        ...at,
        why: 'You had written or edited a script here that ran the old tools, and it is replaced.',
        how: 'Variables now go into .env, .env.development or .env.production.',
      });
    }
  }
  return kept;
}

const sorted = (ranges: Ranges) =>
  Object.fromEntries(Object.entries(ranges).sort(([a], [b]) => a.localeCompare(b, 'en')));

interface Own {
  scripts: Record<string, string>;
  dependencies: Ranges;
  devDependencies: Ranges;
}

/** The app's name and facts, Bedplate's scripts and packages, and then the app's own. */
export function mergeManifest(old: OldApp, base: Manifest, own: Own): Manifest {
  const facts = Object.entries(old.manifest).filter(
    ([key]) => !OLD_KEYS.test(key) && !(key in base),
  );
  const dependencies = sorted({ ...base.dependencies, ...own.dependencies });
  const forDevelopment = Object.entries({ ...base.devDependencies, ...own.devDependencies });
  const { name = base.name, version = base.version, overrides } = old.manifest as Partial<Manifest>;

  return {
    ...{ name, version },
    ...Object.fromEntries(facts),
    ...Object.fromEntries(Object.entries(base).filter(([key]) => !/^(name|version)$/.test(key))),
    scripts: { ...base.scripts, ...own.scripts },
    dependencies,
    devDependencies: sorted(
      Object.fromEntries(forDevelopment.filter(([key]) => !(key in dependencies))),
    ),
    overrides: { ...overrides, ...base.overrides },
  };
}
