import { brotliCompressSync } from 'node:zlib';
import { gzipAsync } from '@gfx/zopfli';
import type { Bundle } from './bundle';
import { readBuiltBytes, writeBuilt } from './output';

/** Done once here, with the slowest and best compressors, so that no server has to on each request. */
export async function compressAssets({ files }: Bundle) {
  for (const name of files.filter((file) => /^assets\/.*\.(js|css|svg)$/.test(file))) {
    const content = readBuiltBytes(name);
    writeBuilt(`${name}.br`, brotliCompressSync(content));
    writeBuilt(`${name}.gz`, Buffer.from(await gzipAsync(content, { numiterations: 5 })));
  }
}
