import { PACKAGE } from '../../../internals/paths';
import { isBuiltIn } from '../codemods/tests';
import { asRecord, asStrings } from '../old/evaluate';
import type { OldApp } from '../old/recognise';
import { packageOf, type Project } from '../project';
import { findFileKinds, hasImmutableRouter } from './build';
import { toCode } from './toCode';

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const usesEnzyme = (project: Project) =>
  project.imports().some(({ specifier }) => packageOf(specifier) === 'enzyme');

/** Returns the text of the settings that it has carried over. */
export function writeJestConfig(project: Project, old: OldApp, before: Record<string, unknown>) {
  const exists = (name: string) =>
    name.startsWith('<rootDir>/')
      ? Boolean(project.find(name.slice('<rootDir>/'.length)))
      : !isBuiltIn(name);
  const kept = (...values: unknown[]) => values.flatMap(asStrings).filter(exists);

  const mappings = Object.entries(asRecord(before.moduleNameMapper)).filter(
    ([, target]) => typeof target === 'string' && (target.includes('$') || exists(target)),
  );
  const aliases = Object.entries(project.aliases).map(([name, target]): [string, string] => [
    `^${escape(name.replace(/\$$/, ''))}${name.endsWith('$') ? '()' : '(/.*)?'}$`,
    `${target.replace(/^\.(?=\/|$)/, '<rootDir>')}$1`,
  ]);
  const files = findFileKinds(project).map((ending): [string, string] => [
    `\\.${ending}$`,
    `${PACKAGE}/mocks/file.ts`,
  ]);
  const patterns = asStrings(before.testRegex);
  const globals = { ...asRecord(before.globals), 'ts-jest': undefined };

  const own = {
    failOnConsole: false,
    immutableRouter: hasImmutableRouter(project) || undefined,
    // The second pattern is for the tests that the generators write.
    testRegex:
      patterns.length > 0
        ? [...patterns, 'tests/.*\\.test\\.tsx?$']
        : ['(/__tests__/.*|\\.(test|spec))\\.[jt]sx?$'],
    testPathIgnorePatterns: asStrings(before.testPathIgnorePatterns),
    setupFiles: kept(before.setupFiles),
    setupFilesAfterEnv: [
      ...(usesEnzyme(project) ? [`${PACKAGE}/testing/enzyme.ts`] : []),
      ...kept(before.setupFilesAfterEnv, before.setupTestFrameworkScriptFile),
    ],
    snapshotSerializers: kept(before.snapshotSerializers).filter(
      (at) => old.listed[at.split('/')[0] ?? ''] ?? at.startsWith('<'),
    ),
    moduleNameMapper: Object.fromEntries([...mappings, ...aliases, ...files]),
    globals: Object.keys(globals).length > 1 ? globals : undefined,
    testEnvironmentOptions:
      typeof before.testURL === 'string' ? { url: before.testURL } : undefined,
  };

  project.write(
    'jest.config.js',
    `const { forOldTests } = require('${PACKAGE}/migrated/jest.cjs');
const { preset, app, node } = require('${PACKAGE}/presets/jest.cjs');

const oldSettings = ${toCode(own)};

module.exports = { ...preset, passWithNoTests: true, projects: [forOldTests(app, oldSettings), node] };
`,
  );
  return toCode(own);
}

/** The lines of the old Jest configuration whose settings `writeJestConfig` takes over. */
export const CARRIED_KEYS =
  /^(testRegex|testPathIgnorePatterns|setup\w+|snapshotSerializers|moduleNameMapper|globals|testURL|collectCoverageFrom|coverageThreshold|transformIgnorePatterns)$/;
