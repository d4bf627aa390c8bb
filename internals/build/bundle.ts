import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { BUILD, PUBLIC, TEMPLATE } from '../paths';
import { browserConfig } from '../webpack/config';
import { compile } from './compile';

export const readBuilt = (name: string) => readFileSync(path.join(BUILD, name), 'utf8');

export function writeBuilt(name: string, content: string | Buffer) {
  mkdirSync(path.dirname(path.join(BUILD, name)), { recursive: true });
  writeFileSync(path.join(BUILD, name), content);
}

/** Every file in `build/`, named as in an address. */
export const listBuilt = () =>
  readdirSync(BUILD, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(path.join(BUILD, name)).isFile())
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort();

function hashBuilt() {
  const hash = createHash('sha256').update(readFileSync(TEMPLATE));
  for (const name of listBuilt()) hash.update(name).update(readFileSync(path.join(BUILD, name)));
  return hash.digest('hex').slice(0, 12);
}

export interface Bundle {
  /** The same sources give the same id, on any machine. */
  id: string;
  basePath: string;
  /** The script that goes inline into every page. */
  beforePaint: string;
  /** The scripts and stylesheets of the named chunks. */
  filesOf: (chunks: readonly string[]) => string[];
}

/** Compiles the app into an emptied `build/`, beside a copy of `app/public/`. */
export async function createBundle(basePath: string): Promise<Bundle> {
  const config = browserConfig({ isDevelopment: false, basePath });
  // Code with an error emits nothing, so the last good build stays.
  const output = { ...config.output, path: BUILD, clean: true };
  const { compilation } = await compile({ ...config, output });
  cpSync(PUBLIC, BUILD, { recursive: true });

  const filesOf = (chunks: readonly string[]) => [
    ...new Set(chunks.flatMap((name) => compilation.namedChunkGroups.get(name)?.getFiles() ?? [])),
  ];
  const id = hashBuilt();
  const [inline = ''] = filesOf(['beforePaint']);
  const beforePaint = readBuilt(inline);
  rmSync(path.join(BUILD, inline));

  return { id, basePath, beforePaint, filesOf };
}
