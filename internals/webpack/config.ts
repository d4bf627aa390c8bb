import path from 'node:path';
import ReactRefreshPlugin from '@pmmmwh/react-refresh-webpack-plugin';
import HtmlPlugin from 'html-webpack-plugin';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import { DefinePlugin, type Configuration } from 'webpack';
import { APP, BUILD, ROOT, TRANSLATIONS } from '../paths';
import { scriptRules } from './scripts';

export default function createConfig(mode: 'development' | 'production'): Configuration {
  const isDevelopment = mode === 'development';
  const filename = isDevelopment ? 'assets/[name]' : 'assets/[name].[contenthash:8]';

  return {
    mode,
    context: ROOT,
    target: ['web', 'es2022'],
    entry: path.join(APP, 'app.tsx'),
    devtool: isDevelopment ? 'eval-cheap-module-source-map' : false,
    output: {
      path: BUILD,
      publicPath: '/',
      filename: `${filename}.js`,
      cssFilename: `${filename}.css`,
      assetModuleFilename: 'assets/[name].[contenthash:8][ext]',
      clean: !isDevelopment,
    },
    resolve: {
      modules: [APP, 'node_modules'],
      extensions: ['.tsx', '.ts', '.jsx', '.js', '.json'],
      alias: {
        // Messages are compiled by the build, so the browser needs no parser for them.
        '@formatjs/icu-messageformat-parser$': '@formatjs/icu-messageformat-parser/no-parser.js',
      },
    },
    module: {
      parser: { 'css/auto': { namedExports: false, dashedIdents: false } },
      generator: {
        'css/auto': { localIdentName: isDevelopment ? '[local]-[hash:5]' : '[hash:5]' },
      },
      rules: [
        ...scriptRules(isDevelopment),
        {
          test: /\.json$/,
          include: TRANSLATIONS,
          loader: path.join(__dirname, 'catalogueLoader.ts'),
        },
        { test: /\.(avif|gif|ico|jpe?g|png|svg|webp|woff2?)$/i, type: 'asset/resource' },
      ],
    },
    experiments: { css: true },
    optimization: {
      // Terser does the scripts: webpack 5.114's own minifier drops calls such as `(a ?? b)(...c)`.
      minimize: !isDevelopment && { javascript: false },
      minimizer: [new MinimizerPlugin({ terserOptions: { compress: { passes: 2 } } }), '...'],
    },
    plugins: [
      new DefinePlugin({ 'process.env.BASE_PATH': JSON.stringify('/') }),
      new HtmlPlugin({
        template: path.join(APP, 'index.html'),
        favicon: path.join(APP, 'images/logo.svg'),
      }),
      isDevelopment && new ReactRefreshPlugin({ overlay: false }),
    ],
    cache: isDevelopment && {
      type: 'filesystem',
      buildDependencies: { config: [`${__dirname}${path.sep}`] },
    },
    performance: false,
  };
}
