import path from 'node:path';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import { DefinePlugin, type Configuration } from 'webpack';
import { APP, ROOT, TRANSLATIONS } from '../paths';
import { scriptRules } from './scripts';
import { trims } from './trimLoader';

export interface BuildOptions {
  isDevelopment: boolean;
  basePath: string;
}

const trimRules = [
  // React Router imports these for `withRouter` and for development. They do nothing on import.
  { test: /node_modules.(hoist-non-react-statics|prop-types|react-is)/, sideEffects: false },
  ...Object.keys(trims).map((name) => ({
    test: new RegExp(`node_modules.${name}[\\\\/].*\\.js$`),
    loader: path.join(__dirname, 'trimLoader.ts'),
    options: { name },
  })),
];

/** What the browser's bundle shares with the one that prerenders it. */
export function baseConfig({ isDevelopment, basePath }: BuildOptions) {
  return {
    mode: isDevelopment ? 'development' : 'production',
    context: ROOT,
    devtool: isDevelopment && 'eval-cheap-module-source-map',
    output: {
      publicPath: basePath,
      assetModuleFilename: 'assets/[name].[contenthash:8][ext]',
    },
    resolve: {
      extensions: ['.tsx', '.ts', '.jsx', '.js', '.json'],
      alias: {
        // Messages are compiled by the build, so the browser needs no parser for them.
        '@formatjs/icu-messageformat-parser$': '@formatjs/icu-messageformat-parser/no-parser.js',
        // Older containers import from there. The router's slice is a plain object here.
        'connected-react-router/immutable$': 'connected-react-router/esm/index.js',
      },
    },
    module: {
      parser: { 'css/auto': { namedExports: false, dashedIdents: false } },
      generator: {
        'css/auto': { localIdentName: isDevelopment ? '[local]-[hash:5]' : '[hash:5]' },
      },
      rules: [
        // Not for packages: one that imports `utils` or `store` does not mean the app's.
        {
          include: ROOT,
          exclude: path.join(ROOT, 'node_modules'),
          resolve: { tsconfig: path.join(ROOT, 'tsconfig.json') },
        },
        ...scriptRules(isDevelopment),
        {
          test: /\.json$/,
          include: TRANSLATIONS,
          loader: path.join(__dirname, 'catalogueLoader.ts'),
        },
        {
          test: /\.(avif|gif|ico|jpe?g|png|svg|webp|woff2?|[ot]tf|mp4|webm)$/i,
          type: 'asset/resource',
        },
        !isDevelopment && {
          test: /\.(jpe?g|png|webp)$/i,
          loader: path.join(__dirname, 'imageLoader.ts'),
        },
        ...(isDevelopment ? [] : trimRules),
      ],
    },
    experiments: { css: true },
    // Both bundles must give an image one name, although only one of them minifies it.
    optimization: { realContentHash: false },
    plugins: [new DefinePlugin({ 'process.env.BASE_PATH': JSON.stringify(basePath) })],
    performance: false,
  } satisfies Configuration;
}

export function browserConfig(options: BuildOptions) {
  const base = baseConfig(options);
  const name = options.isDevelopment ? 'assets/[name]' : 'assets/[name].[contenthash:8]';

  return {
    ...base,
    target: ['web', 'es2022'],
    plugins: [...base.plugins, new DefinePlugin({ 'typeof window': '"object"' })],
    entry: { main: path.join(APP, 'app.tsx'), beforePaint: path.join(APP, 'beforePaint.ts') },
    output: { ...base.output, filename: `${name}.js`, cssFilename: `${name}.css` },
    optimization: {
      ...base.optimization,
      // The shortest names save a kilobyte. In return, more chunks change from build to build.
      mangleExports: 'size',
      moduleIds: 'size',
      chunkIds: 'total-size',

      // swc does the scripts: webpack 5.114's own minifier drops calls such as `(a ?? b)(...c)`.
      minimize: !options.isDevelopment && { javascript: false },
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.swcMinify,
          minimizerOptions: { compress: { passes: 3 } },
          parallel: false,
        }),
        '...',
      ],
    },
  } satisfies Configuration;
}
