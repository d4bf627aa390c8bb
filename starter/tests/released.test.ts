import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import ts from 'typescript';
import { ROOT } from '../../internals/paths';
import { sourceFiles } from '../../internals/sourceFiles';
import { scratchFolder } from '../../internals/testing/scratch';
import { checkOut, FIRST_RELEASE, SECOND_RELEASE } from './releases';

const DOCUMENTED_ON_THE_SERVER = [
  'server/api/errors.ts',
  'server/api/index.ts',
  'server/board/database/index.ts',
  'server/board/database/migrations.ts',
  'server/board/database/schema.ts',
  'server/board/index.ts',
  'server/board/sessions.ts',
  'server/embedSettings.ts',
  'server/settings.ts',
];

/** All but the one that joined the server to internals/. */
const allOfTheServer = (release) =>
  sourceFiles(release, 'server').filter((file) => !/\.test\.|developmentSite/.test(file));

function optionsOf(root) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  return { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, noLib: true, types: [] };
}

/** What each of `files` exports, by name. */
function exportsOf(root, files) {
  const program = ts.createProgram(files.filter(Boolean), optionsOf(root));
  const checker = program.getTypeChecker();
  return files.map((file) => {
    const module = file && checker.getSymbolAtLocation(program.getSourceFile(file));
    return module && checker.getExportsOfModule(module).map(({ name }) => name);
  });
}

describe.each([
  [FIRST_RELEASE, () => DOCUMENTED_ON_THE_SERVER],
  [SECOND_RELEASE, allOfTheServer],
])('a program written against the release %s', (commit, onTheServer) => {
  const release = checkOut(commit, scratchFolder());

  it('finds every module, with every export', () => {
    const inApp = sourceFiles(release, 'app').filter((file) => !/\.test\./.test(file));
    const files = [...inApp, ...onTheServer(release)];
    const options = optionsOf(ROOT);
    const today = files.map((file) => {
      const name = file.replace(/^app\//, '').replace(/^server/, './server');
      const specifier = name.replace(/(\/index)?\.tsx?$/, '');
      const from = path.join(ROOT, 'program.ts');
      return ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule
        ?.resolvedFileName;
    });

    const before = exportsOf(
      release,
      files.map((file) => path.join(release, file)),
    );
    const after = exportsOf(ROOT, today);
    const lost = files.flatMap((file, at) =>
      today[at]
        ? before[at].filter((name) => !after[at].includes(name)).map((name) => `${file}: ${name}`)
        : [file],
    );

    expect(files.length).toBeGreaterThan(200);
    expect(lost).toEqual([]);
  });

  it('finds every stylesheet', () => {
    const placesOf = createPathsMatcher(getTsconfig(ROOT));
    const sheets = readdirSync(path.join(release, 'app'), { recursive: true })
      .filter((name) => name.endsWith('.css'))
      .map((name) => name.replaceAll(path.sep, '/'));

    expect(sheets.length).toBeGreaterThan(20);
    expect(sheets.filter((name) => !placesOf(name).some(existsSync))).toEqual([]);
  });
});
