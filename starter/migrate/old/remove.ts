import type { Tree } from '../../../internals/trim/tree';
import { numberLines } from '../excerpt';
import { isTest, type Project } from '../project';
import { REPLACED } from './fingerprint';
import { findOwnLines, isStockName, isUnedited } from './stock';

const TOOLS = /^internals\/(webpack|generators|templates)\//;
const LOCKS = /^(package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml)$/;
const BINDINGS = /^app\/utils\/inject(Reducer|Saga)\./;
const PLUMBING_TEST =
  /^app\/utils\/(tests|__tests__)\/(__snapshots__\/)?(inject(Reducer|Saga)|(reducer|saga)Injectors|checkStore|loadable)\./;

/** Such edits bring no new word, so they cannot be found by line. */
const EDITED = 'Edited and replaced: check these for a changed number or a deleted line';

const PLACES: [RegExp, string][] = [
  [/^internals\/webpack|babel/, 'in the `webpack` function of bedplate.config.ts'],
  [/^internals\/generators/, 'in internals/generators/templates, after ejecting the toolchain'],
  [/^jest|^internals\/(mocks|testing)/, 'in jest.config.js'],
  [/lint/, 'in eslint.config.mjs or stylelint.config.mjs'],
  [/^tsconfig/, 'in tsconfig.json'],
  [/^server/, 'in server/app.ts, or as a setting (see the manual’s reference.md)'],
  [/^app/, "in Bedplate's app/utils/injectReducer.ts, injectSaga.ts or loadable.tsx"],
];

/** The boilerplate's files that Bedplate's take the place of, unless the app still needs them. */
function findReplaced(project: Project, keep: readonly string[]) {
  const candidates = new Set(
    project.list(/./).filter((file) => {
      if (TOOLS.test(file) || LOCKS.test(file) || BINDINGS.test(file)) return true;
      if (!REPLACED.test(file) || isTest(file) || keep.includes(file)) return false;
      if (file.startsWith('app/utils/loadable.')) return canReplaceLoadable(project, file);
      // A pipeline that deploys is no longer the boilerplate's.
      if (file.endsWith('.yml')) return isUnedited(file, project.read(file));
      return !file.includes('/') || isStockName(file);
    }),
  );

  const users = project
    .code(/^(app|server|internals)\//)
    .filter((file) => !candidates.has(file) && !PLUMBING_TEST.test(file));
  const needed = project
    .imports(users)
    .flatMap(({ file, specifier }) => project.resolve(file, specifier) ?? [])
    .filter((file) => candidates.has(file) && !TOOLS.test(file))
    .filter(
      (file) => !BINDINGS.test(file) && !/^(app\/utils\/loadable|server\/index)\./.test(file),
    );
  for (const file of project.reachable(needed)) {
    if (!TOOLS.test(file) && !BINDINGS.test(file)) candidates.delete(file);
  }
  return [...candidates];
}

/** Bedplate's has no Suspense boundary, which the app's own `lazy` components may count on. */
const canReplaceLoadable = (project: Project, file: string) =>
  isUnedited(file, project.read(file)) &&
  !project.code().some((other) => other !== file && /\blazy\(/.test(project.read(other)));

interface Options {
  /** Files that stay although they are the boilerplate's. */
  keep: readonly string[];
  /** By file, the lines that were carried over. */
  carried: ReadonlyMap<string, ReadonlySet<number>>;
  /** Files of which a part stays. */
  rewritten: Tree;
  /** The commit that still has the files. */
  oldCommit: string;
}

/** Removes the toolchain, the server and the injectors, and reports each edit that goes with them. */
export function removeBoilerplate(
  project: Project,
  { keep, carried, rewritten, oldCommit }: Options,
) {
  const replaced = findReplaced(project, keep);
  const { report } = project;
  const how = `Read the old file with \`git show ${oldCommit}:./<file>\`.`;

  for (const file of replaced) {
    const text = project.read(file);
    const rest = rewritten.get(file);
    if (rest) project.files.set(file, rest);
    else project.files.delete(file);
    if (/^[^/]+\.yml$/.test(file)) report.changed(`Removed the boilerplate's own ${file}`);
    if (LOCKS.test(file) || file.startsWith('internals/templates/') || isUnedited(file, text))
      continue;

    const own = findOwnLines(file, text);
    const lines = text.split('\n');
    const remains = String(rest ?? '').replace(/\s/g, '');
    const left = own.filter(
      (line) =>
        !carried.get(file)?.has(line) &&
        !remains.includes(lines[line - 1]?.replace(/\s/g, '') ?? ''),
    );
    if (left.length === 0) {
      report.listed(EDITED, file);
      continue;
    }

    const place = PLACES.find(([pattern]) => pattern.test(file))?.[1] ?? 'in a script of your own';
    report.leave({
      file,
      line: left[0],
      why: 'You had edited this, and it is replaced. These lines are not carried over.',
      lines: numberLines(text, left),
      how: `${how} If the edit still matters, make it ${place}.`,
    });
  }

  for (const file of project.list(PLUMBING_TEST)) {
    const subject = `app/utils/${PLUMBING_TEST.exec(file)?.[3]}`;
    if (project.find(subject)) continue;
    project.files.delete(file);
    report.listed('Tests removed with the plumbing that they tested', file);
  }
  report.changed("Replaced the toolchain, the server and the injectors with Bedplate's", replaced);
}
