import { readdirSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { scratchFolder } from '../../testing/scratch';
import { rememberImports } from '../rememberImports';

/** The files that are compiled again when the watcher reports these paths as modified. */
async function compiledAfter(...modified) {
  const context = scratchFolder({
    'package.json': '{}',
    'src/index.js': `import './a'; require.context('./pages');`,
    'src/a.js': `import './pages/b';`,
    'src/pages/b.js': '',
  });
  // webpack does not trust what it knows of a file that was written just now.
  for (const name of ['.', ...readdirSync(context, { recursive: true })]) {
    utimesSync(path.join(context, name), 1000, 1000);
  }
  const output = { path: scratchFolder() };
  const compiler = webpack({ mode: 'development', context, output, plugins: [rememberImports] });
  const run = promisify(compiler.run.bind(compiler));

  await run();
  compiler.modifiedFiles = new Set(modified.map((name) => path.join(context, name)));
  await compiler.hooks.watchRun.promise(compiler);
  const { compilation } = await run();
  return [...compilation.modules]
    .filter((module) => module.resource && compilation.builtModules.has(module))
    .map((module) => path.basename(module.resource));
}

it('leaves the importers of a saved file alone, also in a folder that is watched whole', async () => {
  expect(await compiledAfter('src/pages/b.js', 'src/pages')).toEqual([]);
});

it('compiles the importers again when a file that steers imports changes', async () => {
  expect(await compiledAfter('package.json')).toEqual(['index.js', 'a.js']);
});
