import { createRequire } from 'node:module';
import path from 'node:path';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import type { Configuration } from 'webpack';
import { customise } from '../config';
import { entryFile } from '../entries';
import { loadSettings } from '../entries/server';
import { PUBLIC, ROOT, TOOLCHAIN, TRANSLATIONS } from '../paths';
import { assetFilename, assetRules, queryRules } from './assets';
import { compileEarly, define, provide } from './plugins';
import { NODE_MODULES, scriptRules, TOOLCHAIN_CODE } from './scripts';
import { sharedStyles, sharedStylesLast } from './styleOrder';
import { styleRules } from './styles';

export interface BuildOptions {
  isDevelopment: boolean;
  basePath: string;
}

/** What the browser's bundle shares with the one that prerenders it. */
export function baseConfig({ isDevelopment, basePath }: BuildOptions) {
  return {
    mode: isDevelopment ? 'development' : 'production',
    context: ROOT,
    output: { publicPath: basePath, assetModuleFilename: assetFilename },
    resolve: {
      extensions: ['.tsx', '.ts', '.jsx', '.js', '.json'],
      // For `url(/logo.svg)` in a stylesheet.
      roots: [PUBLIC],
      alias: {
        // Messages are compiled by the build, so the browser needs no parser for them.
        '@formatjs/icu-messageformat-parser$': '@formatjs/icu-messageformat-parser/no-parser.js',
        // Older containers import from there. The router's slice is a plain object here.
        'connected-react-router/immutable$': 'connected-react-router/esm/index.js',
      },
    },
    // The project's loaders, and then the toolchain's, which pnpm keeps apart.
    resolveLoader: {
      modules: ['node_modules', ...(createRequire(__filename).resolve.paths('swc-loader') ?? [])],
    },
    module: {
      parser: { 'css/auto': { namedExports: false, dashedIdents: false } },
      generator: {
        'css/auto': {
          localIdentName: isDevelopment ? '[local]-[hash]' : '[hash]',
          // 48 bits, so that no two classes get the same name.
          localIdentHashDigestLength: 8,
        },
      },
      rules: [
        // Not for packages: one that imports `utils` or `store` does not mean the app's.
        {
          include: ROOT,
          exclude: NODE_MODULES,
          resolve: { tsconfig: path.join(ROOT, 'tsconfig.json') },
        },
        {
          include: TOOLCHAIN_CODE,
          resolve: {
            alias: {
              routes$: entryFile('app/routes.ts'),
              'entry.prerender$': entryFile('app/entry.prerender.tsx'),
            },
          },
        },
        ...queryRules(),
        {
          resourceQuery: { not: /^\?(raw|react|url)$/ },
          rules: [
            ...scriptRules(isDevelopment),
            ...styleRules(),
            ...assetRules(isDevelopment),
            {
              test: /\.json$/,
              include: TRANSLATIONS,
              loader: path.join(TOOLCHAIN, 'intl/loader.ts'),
            },
          ],
        },
      ],
    },
    experiments: { css: true },
    plugins: [
      define({ 'process.env.BASE_PATH': JSON.stringify(basePath) }),
      provide({ 'process.env': [path.join(__dirname, 'publicEnv.ts'), 'default'] }),
    ],
    performance: false,
  } satisfies Configuration;
}

/** What development shares with production. */
export function webConfig(options: BuildOptions) {
  const base = baseConfig(options);
  const name = options.isDevelopment ? 'assets/[name]' : 'assets/[name].[contenthash:8]';
  const scripts = /^(javascript|json)/;

  return {
    ...base,
    target: ['web', 'es2022'],
    entry: { main: entryFile('app/app.tsx'), beforePaint: entryFile('app/beforePaint.ts') },
    output: { ...base.output, filename: `${name}.js`, cssFilename: `${name}.css` },
    plugins: [...base.plugins, sharedStylesLast],
    optimization: {
      splitChunks: {
        cacheGroups: {
          // The libraries change less often than the app, so they stay in browsers' caches.
          vendor: {
            name: 'vendor',
            test: NODE_MODULES,
            type: scripts,
            chunks: (chunk) => chunk.name === 'main',
            enforce: true,
          },
          sharedStyles,
          // webpack's own two groups, for lazy code, but without stylesheets: see styleOrder.ts.
          defaultVendors: { test: NODE_MODULES, type: scripts, priority: -1 },
          default: { type: scripts, minChunks: 2, reuseExistingChunk: true, priority: -2 },
        },
      },
    },
  } satisfies Configuration;
}

export function browserConfig(options: BuildOptions) {
  const config = webConfig(options);

  return customise(
    {
      ...config,
      // Hidden: no file points to its map.
      devtool: 'hidden-source-map',
      plugins: [...config.plugins, compileEarly(/^assets\/(main|vendor)\..*js$/)],
      optimization: {
        ...config.optimization,
        // swc does the scripts: webpack 5.114's own minifier drops calls such as `(a ?? b)(...c)`.
        // Stylesheets are shortened, but not translated for older browsers: development would differ.
        minimize: { javascript: false, css: { lowerUnsupported: false } },
        minimizer: [
          new MinimizerPlugin({
            minify: MinimizerPlugin.swcMinify,
            // Code often names an error or a model after its class.
            minimizerOptions: {
              compress: { keep_classnames: true },
              mangle: { keep_classnames: true },
            },
            parallel: false,
          }),
          '...',
        ],
      },
    },
    { isDevelopment: options.isDevelopment, target: 'browser' },
  );
}

function nodeConfig(basePath: string) {
  const base = baseConfig({ isDevelopment: false, basePath });
  // The flags of `npm start` may stand in for a PORT or HOST that would be refused.
  const { publicEnv } = loadSettings({ port: '0', host: 'localhost' });

  return {
    ...base,
    target: 'node',
    output: { ...base.output, library: { type: 'commonjs2' } },
    module: {
      ...base.module,
      // `new URL('./a.png', import.meta.url)` would otherwise put a file: URL into the page.
      parser: { ...base.module.parser, javascript: { url: 'relative' } },
    },
    plugins: [...base.plugins, define({ PRERENDER_ENV: JSON.stringify(publicEnv) })],
    optimization: { minimize: false, splitChunks: false },
  } satisfies Configuration;
}

/** The bundle that runs in Node during the build. `complete` adds at least its entry and folder. */
export function prerenderConfig(
  basePath: string,
  complete: (base: ReturnType<typeof nodeConfig>) => Configuration,
) {
  return customise(complete(nodeConfig(basePath)), { isDevelopment: false, target: 'prerender' });
}
