import { brotliCompressSync, gzipSync } from 'node:zlib';
import type { Bundle } from './bundle';
import { readBuiltBytes, writeBuilt } from './output';

/** Done once here, at the highest levels, so that no server has to on each request. */
export function compressAssets({ files }: Bundle) {
  for (const name of files.filter((file) => /^assets\/.*\.(js|css|svg)$/.test(file))) {
    const content = readBuiltBytes(name);
    writeBuilt(`${name}.br`, brotliCompressSync(content));
    writeBuilt(`${name}.gz`, gzipSync(content, { level: 9 }));
  }
}
