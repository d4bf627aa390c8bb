import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import type { Bundle } from './bundle';
import { readBuiltBytes, writeBuilt } from './output';

// Brotli's highest level takes minutes over the megabytes that some apps' libraries come to.
const LARGE_BYTES = 1_000_000;
const QUICKER = { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } };

/** Done once here, at the highest levels, so that no server has to on each request. */
export function compressAssets({ files }: Bundle) {
  for (const name of files.filter((file) => /^assets\/.*\.(js|css|svg)$/.test(file))) {
    const content = readBuiltBytes(name);
    writeBuilt(
      `${name}.br`,
      brotliCompressSync(content, content.length > LARGE_BYTES ? QUICKER : {}),
    );
    writeBuilt(`${name}.gz`, gzipSync(content, { level: 9 }));
  }
}
