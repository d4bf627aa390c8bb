import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { loadConfig } from '../config';
import { brand } from '../entries/brand';
import { PUBLIC, TEMPLATE } from '../paths';
import { browserConfig } from '../webpack/config';
import { compile } from './compile';
import { listFiles, move, NEXT_BUILD, NEXT_SOURCE_MAPS, readBuilt, readBuiltBytes } from './output';
import { listPublicFiles } from './publicFolder';

export interface Bundle {
  /** The same sources give the same id, on any machine. */
  id: string;
  basePath: string;
  /** The script that goes inline into every page. */
  beforePaint: string;
  /** What webpack wrote. */
  files: string[];
  /** What `app/public/` holds. */
  publicFiles: string[];
  /** The scripts and stylesheets of the named chunks. */
  filesOf: (chunks: readonly string[]) => string[];
}

function hashSources(publicFiles: readonly string[]) {
  const hash = createHash('sha256').update(readFileSync(TEMPLATE));
  hash.update(JSON.stringify(brand));
  // The service worker stores the policy with the shell, so a new one must make a new worker.
  hash.update(JSON.stringify(loadConfig().contentSecurityPolicy ?? {}));
  for (const name of listFiles(NEXT_BUILD)) hash.update(name).update(readBuiltBytes(name));
  for (const name of publicFiles) hash.update(name).update(readFileSync(path.join(PUBLIC, name)));
  return hash.digest('hex').slice(0, 12);
}

/** Compiles the app for the browser. */
export async function createBundle(basePath: string): Promise<Bundle> {
  const publicFiles = listPublicFiles();
  const config = browserConfig({ isDevelopment: false, basePath });
  const output = { ...config.output, path: NEXT_BUILD, clean: true };
  const { compilation } = await compile({ ...config, output });

  const maps = compilation.getAssets().flatMap(({ info }) => info.related?.sourceMap ?? []);
  for (const name of maps) move(path.join(NEXT_BUILD, name), path.join(NEXT_SOURCE_MAPS, name));

  const filesOf = (chunks: readonly string[]) => [
    ...new Set(chunks.flatMap((name) => compilation.namedChunkGroups.get(name)?.getFiles() ?? [])),
  ];
  const id = hashSources(publicFiles);
  const [inline = ''] = filesOf(['beforePaint']);
  const beforePaint = readBuilt(inline);
  rmSync(path.join(NEXT_BUILD, inline));

  return { id, basePath, beforePaint, files: listFiles(NEXT_BUILD), publicFiles, filesOf };
}
