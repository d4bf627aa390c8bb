// webpack goes over every module for each save. So the stack's libraries, which no save changes, are
// built once into a file that counts as one module. Any other package is compiled as usual.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Compiler, Configuration } from 'webpack';
import { compile } from '../build/compile';
import { configVersion } from '../config';
import { findPackage } from '../packages';
import { ROOT } from '../paths';
import { installVersion, watchInstalls } from './installs';
import type { Options, Prebuilt } from './libraryLoader';
import { isRspack } from './plugins';
import { NODE_MODULES } from './scripts';

const LIBRARIES = [
  ...['connected-react-router', 'history', 'hoist-non-react-statics', 'immutable', 'react'],
  ...['react/jsx-dev-runtime', 'react-dom', 'react-dom/client', 'react-intl', 'react-redux'],
  ...['react-router-dom', 'redux', 'redux-saga', 'redux-saga/effects', 'reselect'],
  ...['typed-redux-saga', 'zod/mini'],
];

const FOLDER = path.join(ROOT, 'node_modules/.cache/libraries');
const BUNDLE = path.join(FOLDER, 'libraries.js');
const MANIFEST = path.join(FOLDER, 'manifest.json');
const STAMP = path.join(FOLDER, 'version');

/** By their paths from the project. */
type Content = Record<string, Prebuilt | undefined>;

function keyOf(file: string) {
  const name = path.relative(ROOT, file).replaceAll(path.sep, '/');
  return name.startsWith('../') ? name : `./${name}`;
}

/** With the app's own aliases and rules, so that an import leads to the same file in both. */
async function build({ webpack }: Compiler, { resolve, resolveLoader, module }: Configuration) {
  const isInstalled = (name: string) => findPackage(name.replace(/\/.*/, ''));
  await compile({
    mode: 'development',
    context: ROOT,
    target: ['web', 'es2022'],
    devtool: false,
    entry: { libraries: LIBRARIES.filter(isInstalled) },
    output: { path: FOLDER, library: { type: 'commonjs2' } },
    resolve,
    resolveLoader,
    module,
    plugins: [new webpack.DllPlugin({ path: MANIFEST, entryOnly: false })],
  });
}

/** The modules that the file holds. None if it cannot be built: the app's own build then says why. */
async function update(compiler: Compiler, config: Configuration): Promise<Content> {
  const version = [configVersion(), installVersion(), ...LIBRARIES].join();
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== version) {
    rmSync(STAMP, { force: true });
    try {
      await build(compiler, config);
    } catch {
      return {};
    }
    writeFileSync(STAMP, version);
  }
  const { content } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { content: Content };
  // A library that is linked, or an alias of the product's own file, has to be watched.
  return Object.keys(content).every((file) => NODE_MODULES.test(file)) ? content : {};
}

/** `config` is the app's finished configuration. */
export const prebuildLibraries = (config: Configuration) => (compiler: Compiler) => {
  if (isRspack(compiler)) return;
  let content: Content = {};
  const find = (file: string) => content[keyOf(file)];

  const { module } = compiler.options;
  module.noParse = [module.noParse ?? [], BUNDLE].flat();
  module.rules = [
    ...module.rules,
    {
      enforce: 'post',
      include: (file) => Boolean(find(file)),
      resourceQuery: /^$/,
      use: {
        ident: 'libraries',
        loader: path.join(__dirname, 'libraryLoader.ts'),
        options: { bundle: BUNDLE, find } satisfies Options,
      },
    },
  ];

  let isStale = true;
  watchInstalls(() => (isStale = true));
  compiler.hooks.watchRun.tapPromise('prebuildLibraries', async () => {
    if (!isStale) return;
    isStale = false;
    content = await update(compiler, config);
  });
};
