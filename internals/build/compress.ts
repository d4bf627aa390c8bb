import { brotliCompressSync, gzipSync } from 'node:zlib';
import { listBuilt, readBuilt, writeBuilt } from './bundle';

/** Done once here, at the slowest and best settings, so that no server has to on each request. */
export function compressAssets() {
  for (const name of listBuilt().filter((file) => /^assets\/.*\.(js|css|svg)$/.test(file))) {
    const content = readBuilt(name);
    writeBuilt(`${name}.br`, brotliCompressSync(content));
    writeBuilt(`${name}.gz`, gzipSync(content, { level: 9 }));
  }
}
