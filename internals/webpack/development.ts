import path from 'node:path';
import type { Configuration } from 'webpack';
import { configVersion, customise } from '../config';
import { webConfig } from './config';
import { compileAfterInstalls, installVersion } from './installs';
import { prebuildLibraries } from './libraries';
import { reactRefresh } from './plugins';
import { rememberImports } from './rememberImports';
import { suggestRspack } from './suggestRspack';

export function developmentConfig(basePath: string): Configuration {
  const config = webConfig({ isDevelopment: true, basePath });
  const { cacheGroups } = config.optimization.splitChunks;

  const finished = customise(
    {
      ...config,
      // Not an `eval` kind, which the content security policy forbids.
      devtool: 'cheap-module-source-map',
      // One entry, because React Refresh and the hot client expect one runtime to a page.
      entry: { main: [config.entry.beforePaint, config.entry.main] },
      output: { ...config.output, pathinfo: false },
      // React Refresh's polyfill for it is 56 modules, which each save would go over.
      externals: { 'core-js-pure/features/global-this': 'globalThis' },
      // What an edit cannot have affected is not worked out again.
      experiments: { ...config.experiments, cacheUnaffected: true },
      optimization: {
        sideEffects: false,
        // An edit then leaves the large chunks as they are.
        runtimeChunk: 'single',
        splitChunks: { cacheGroups: { ...cacheGroups, default: false, defaultVendors: false } },
      },
      plugins: [
        ...config.plugins,
        reactRefresh,
        rememberImports,
        compileAfterInstalls,
        suggestRspack,
      ],
      cache: {
        type: 'filesystem',
        memoryCacheUnaffected: true,
        version: basePath + configVersion() + installVersion(),
        // Named one by one: webpack would otherwise spend seconds tracing what they import.
        buildDependencies: {
          defaultWebpack: [],
          config: ['./', '../intl/'].map((folder) => path.join(__dirname, folder)),
        },
      },
      watchOptions: { aggregateTimeout: 5, ignored: /node_modules/ },
    },
    { isDevelopment: true, target: 'browser' },
  );
  return { ...finished, plugins: [...(finished.plugins ?? []), prebuildLibraries(finished)] };
}
