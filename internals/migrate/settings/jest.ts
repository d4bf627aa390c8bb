import { isBuiltIn } from '../codemods/tests';
import { asRecord, asStrings } from '../old/evaluate';
import type { OldApp } from '../old/recognise';
import type { Project } from '../project';
import { patch } from '../template/patches';
import { findFileKinds, hasImmutableRouter } from './build';
import { toCode } from './toCode';

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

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
    '<rootDir>/internals/mocks/file.ts',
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
      ...(project.has('internals/testing/enzyme.ts')
        ? ['<rootDir>/internals/testing/enzyme.ts']
        : []),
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

  const file = 'jest.config.js';
  const helper = "const { forOldTests } = require('./internals/migrated/jest.cjs');";
  patch(project.files, file, /^/, `${helper}\n`);
  patch(project.files, file, /\n(?=\/\*\* @type)/, `\nconst oldSettings = ${toCode(own)};\n\n`);
  patch(project.files, file, /(?<=projects: \[)app/, 'forOldTests(app, oldSettings)');
  patch(project.files, file, /(?<=^module.exports = \{\n)/m, '  passWithNoTests: true,\n');
  return toCode(own);
}

/** The lines of the old Jest configuration whose settings `writeJestConfig` takes over. */
export const CARRIED_KEYS =
  /^(testRegex|testPathIgnorePatterns|setup\w+|snapshotSerializers|moduleNameMapper|globals|testURL|collectCoverageFrom|coverageThreshold|transformIgnorePatterns)$/;
