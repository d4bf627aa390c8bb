import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { compile } from '../build/compile';
import { ROOT } from '../paths';
import { runCommand } from '../runCommand';
import { browserConfig } from '../webpack/config';

const FOLDER = path.join(ROOT, 'node_modules/.cache/analyze');
const LARGEST = 15;

const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;

/** A package's name, or the folder of one of the app's own files. */
const ownerOf = (file: string) =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ??
  path.posix.dirname(file.replace(/^(css )?\.\//, ''));

function describeFile(name: string) {
  const content = readFileSync(path.join(FOLDER, name));
  return `${name}: ${kilobytes(content.length)}, ${kilobytes(gzipSync(content).length)} gzipped`;
}

runCommand(async () => {
  const config = browserConfig({ isDevelopment: false, basePath: '/' });
  const stats = await compile({
    ...config,
    output: { ...config.output, path: FOLDER, clean: true },
    // Joined modules could not be told apart, so sizes are a little above a real build's.
    optimization: { ...config.optimization, concatenateModules: false },
  });
  const { chunks = [] } = stats.toJson({
    chunkModules: true,
    dependentModules: true,
    chunkModulesSpace: Infinity,
  });

  for (const { files = [], modules = [] } of chunks) {
    const sizes = new Map<string, number>();
    for (const { name = '', size = 0, moduleType } of modules) {
      const owner = moduleType === 'runtime' ? 'webpack' : ownerOf(name);
      sizes.set(owner, (sizes.get(owner) ?? 0) + size);
    }
    console.log(files.map(describeFile).join('\n'));
    for (const [owner, size] of [...sizes].sort((a, b) => b[1] - a[1]).slice(0, LARGEST)) {
      console.log(`${kilobytes(size).padStart(12)} of source  ${owner}`);
    }
    console.log();
  }
});
