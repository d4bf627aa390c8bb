import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { BUILD, ROOT } from '../paths';

/** Everything is made here, so that a build that fails leaves the last good one as it was. */
export const WORK = path.join(ROOT, `node_modules/.cache/build-${process.pid}`);
export const NEXT_BUILD = path.join(WORK, 'site');
export const NEXT_SOURCE_MAPS = path.join(WORK, 'sourcemaps');

const remove = (file: string) => rmSync(file, { recursive: true, force: true });

export const removeWork = () => remove(WORK);

export const readBuiltBytes = (name: string) => readFileSync(path.join(NEXT_BUILD, name));
export const readBuilt = (name: string) => readBuiltBytes(name).toString();

export function writeBuilt(name: string, content: string | Buffer) {
  mkdirSync(path.dirname(path.join(NEXT_BUILD, name)), { recursive: true });
  writeFileSync(path.join(NEXT_BUILD, name), content);
}

/** Every file in the folder, named as in a URL. Links are followed. */
export function listFiles(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder).sort() : []).flatMap((name) => {
    const file = path.join(folder, name);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new Error(`${path.relative(ROOT, file)} is a link to nothing.`);
    return stats.isDirectory() ? listFiles(file).map((inner) => `${name}/${inner}`) : name;
  });
}

export function move(from: string, to: string) {
  mkdirSync(path.dirname(to), { recursive: true });
  try {
    renameSync(from, to);
  } catch {
    // In a container, node_modules is often a volume of its own.
    cpSync(from, to, { recursive: true });
    remove(from);
  }
}

/** The folder itself stays, since it may be a link, a mount point or a web server's root. */
function replaceContents(folder: string, source: string) {
  const entriesOf = (one: string) => (existsSync(one) ? readdirSync(one) : []);
  for (const name of entriesOf(folder)) remove(path.join(folder, name));
  for (const name of entriesOf(source)) move(path.join(source, name), path.join(folder, name));
}

export function publishBuild() {
  replaceContents(path.join(ROOT, 'sourcemaps'), NEXT_SOURCE_MAPS);
  replaceContents(BUILD, NEXT_BUILD);
}
