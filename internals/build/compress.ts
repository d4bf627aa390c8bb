import { brotliCompressSync } from 'node:zlib';
import { gzipAsync } from '@gfx/zopfli';
import { listBuilt, readBuilt, writeBuilt } from './bundle';

/** Done once here, with the slowest and best compressors, so that no server has to on each request. */
export async function compressAssets() {
  for (const name of listBuilt().filter((file) => /^assets\/.*\.(js|css|svg)$/.test(file))) {
    const content = Buffer.from(readBuilt(name));
    writeBuilt(`${name}.br`, brotliCompressSync(content));
    writeBuilt(`${name}.gz`, Buffer.from(await gzipAsync(content, { numiterations: 5 })));
  }
}
