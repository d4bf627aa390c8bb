import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import toolchain from '../../internals/package.json';
import { ROOT } from '../../internals/paths';
import { sourceFiles } from '../../internals/sourceFiles';
import bedplate from '../../package.json';

const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, ROOT);

const sourcesIn = (...folders) =>
  folders
    .flatMap((folder) => sourceFiles(ROOT, folder))
    .filter((file) => !/\/(tests|node_modules)\//.test(file))
    .map((file) => path.join(ROOT, file));

/** Also those of types alone, which ESLint's rule passes over. Not `import()`, which breaks a cycle. */
function importsOf(file) {
  const { statements } = ts.createSourceFile(
    file,
    readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return statements
    .filter(({ moduleSpecifier }) => moduleSpecifier)
    .map(({ moduleSpecifier: { text: name }, importClause, isTypeOnly }) => ({
      name,
      isType: Boolean(isTypeOnly || importClause?.isTypeOnly),
      target: ts.resolveModuleName(name, file, options, ts.sys).resolvedModule?.resolvedFileName,
    }));
}

const isOwn = ({ target }) => target && !target.includes('node_modules');

it('no files import each other in a circle, not even for types', () => {
  const [done, cycles] = [new Set(), []];
  function visit(file, trail) {
    if (trail.includes(file))
      cycles.push(trail.slice(trail.indexOf(file)).map((at) => path.relative(ROOT, at)));
    if (trail.includes(file) || done.has(file)) return;
    for (const { target } of importsOf(file).filter(isOwn)) visit(target, [...trail, file]);
    done.add(file);
  }
  for (const file of sourcesIn('app', 'server', 'internals', 'starter')) visit(file, []);

  expect(done.size).toBeGreaterThan(500);
  expect(cycles).toEqual([]);
});

/** The packages that these files load, by themselves or through others. */
function packagesBehind(files) {
  const [reached, packages] = [new Set(files), new Set()];
  for (const file of reached) {
    for (const found of importsOf(file).filter(({ isType }) => !isType)) {
      if (found.name.startsWith('.')) reached.add(found.target);
      else if (!isOwn(found)) packages.add(/^(@[^/]+\/)?[^/]+/.exec(found.name)[0]);
    }
  }
  return [...packages].filter((name) => !builtinModules.includes(name.replace('node:', '')));
}

// npm hides a missing entry as long as another package brings it along. pnpm and npx do not.
it.each([
  [
    'the toolchain',
    sourcesIn('internals'),
    { ...toolchain.dependencies, ...toolchain.peerDependencies },
  ],
  ['the server', sourcesIn('server'), bedplate.dependencies],
  ['create, upgrade and migrate', [path.join(ROOT, 'starter/index.ts')], bedplate.dependencies],
])('each package that %s loads is listed for it', (_, files, listed) => {
  // A project may do without enzyme.
  const needed = packagesBehind(files).filter((name) => !name.includes('enzyme'));

  expect(needed.length).toBeGreaterThan(3);
  expect(needed.filter((name) => !(name in listed))).toEqual([]);
});

it('the toolchain has the version of the release', () => {
  expect(toolchain.version).toBe(bedplate.version);
});

it('the linter lets the toolchain reach a project only through its entries', () => {
  const input =
    "import '../app/shared/isObject';\nimport '../server/entry.build';\nimport '../starter/source';\nimport 'store/hooks';\nimport 'routes';\n";
  const args = [
    'node_modules/eslint/bin/eslint.js',
    '--format=json',
    '--stdin',
    '--stdin-filename=internals/wrong.js',
  ];
  const [{ messages }] = JSON.parse(spawnSync(process.execPath, args, { cwd: ROOT, input }).stdout);

  const refused = messages.filter(({ ruleId }) => ruleId.includes('no-restricted'));
  expect([...new Set(refused.map(({ line }) => line))]).toEqual([1, 2, 3, 4]);
});
