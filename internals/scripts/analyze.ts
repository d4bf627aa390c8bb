import path from 'node:path';
import { BundleAnalyzerPlugin } from 'webpack-bundle-analyzer';
import { compile } from '../build/compile';
import { ROOT } from '../paths';
import { browserConfig } from '../webpack/config';
import { runCommand } from './runCommand';

const FOLDER = path.join(ROOT, 'node_modules/.cache/analyze');
const LARGEST = 12;

const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`.padStart(10);

/** A package's name, or the folder of one of the app's own files. */
const ownerOf = (file: string) =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? path.posix.dirname(file);

runCommand(async () => {
  const config = browserConfig({ isDevelopment: false, basePath: '/' });
  const reportFilename = path.join(FOLDER, 'report.html');
  const analyzer = new BundleAnalyzerPlugin({
    analyzerMode: 'static',
    reportFilename,
    defaultSizes: 'gzip',
    openAnalyzer: process.stdout.isTTY === true,
    logLevel: 'warn',
  });
  const stats = await compile({
    ...config,
    output: { ...config.output, path: FOLDER, clean: true },
    // Joined modules could not be told apart. Sizes are a little larger than in a real build.
    optimization: { ...config.optimization, concatenateModules: false },
    plugins: [...config.plugins, analyzer],
  });

  const { chunks = [] } = stats.toJson({
    chunks: true,
    chunkModules: true,
    dependentModules: true,
    chunkModulesSpace: Infinity,
  });
  for (const { files = [], modules = [] } of chunks) {
    const sizes = new Map<string, number>();
    for (const { name = '', size = 0, moduleType } of modules) {
      const owner = moduleType === 'runtime' ? 'webpack' : ownerOf(name.replace(/^css /, ''));
      sizes.set(owner, (sizes.get(owner) ?? 0) + size);
    }
    console.log(files.join(', '));
    for (const [owner, size] of [...sizes].sort((a, b) => b[1] - a[1]).slice(0, LARGEST)) {
      console.log(`${kilobytes(size)}  ${owner}`);
    }
  }
  console.log(`\nThose are source sizes. For minified and gzipped ones, open ${reportFilename}`);
});
