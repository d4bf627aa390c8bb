import path from 'node:path';
import ReactRefreshPlugin from '@pmmmwh/react-refresh-webpack-plugin';
import type { Configuration } from 'webpack';
import { ROOT } from '../paths';
import { browserConfig } from './config';

export function developmentConfig(basePath: string): Configuration {
  const config = browserConfig({ isDevelopment: true, basePath });

  return {
    ...config,
    // One entry, because React Refresh and the hot client expect one runtime to a page.
    entry: { main: [config.entry.beforePaint, config.entry.main] },
    output: { ...config.output, pathinfo: false },
    // What an edit cannot have affected is not worked out again.
    experiments: { ...config.experiments, cacheUnaffected: true },
    optimization: {
      sideEffects: false,
      // An edit then leaves the large chunks as they are.
      runtimeChunk: 'single',
      splitChunks: {
        cacheGroups: {
          default: false,
          defaultVendors: { test: /node_modules/, chunks: 'initial', name: 'vendor' },
        },
      },
    },
    plugins: [...config.plugins, new ReactRefreshPlugin({ overlay: false })],
    cache: {
      type: 'filesystem',
      memoryCacheUnaffected: true,
      version: basePath,
      // Named one by one: webpack would otherwise spend seconds tracing what they import.
      buildDependencies: {
        defaultWebpack: [],
        config: [`${__dirname}${path.sep}`, path.join(ROOT, 'package-lock.json')],
      },
    },
    watchOptions: { aggregateTimeout: 5, ignored: /node_modules/ },
  };
}
