import path from 'node:path';
import type { Tree } from './tree';

const IMPORT = /\b(?:from|import)\s*(?:\(\s*(?:\/\*.*?\*\/\s*)?)?['"]([^'"\n]+)['"]/g;
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx'];
const ENDINGS = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)];

/** The files of `project` that the code in `file` imports, relatively or from `app/`. */
export function importedFiles(project: Tree, file: string, code: Buffer): string[] {
  // The generators' templates and tests hold imports as text.
  if (file.startsWith('internals/') || !EXTENSIONS.includes(path.extname(file))) return [];

  return [...code.toString().matchAll(IMPORT)].flatMap(([, name = '']) => {
    const stem = path.posix.join(name.startsWith('.') ? path.posix.dirname(file) : 'app', name);
    return ENDINGS.map((ending) => stem + ending).find((found) => project.has(found)) ?? [];
  });
}

/** These need nothing of an example's state or server, so they work without it. */
export const isReusable = (file: string) => /^app\/(components|utils)\//.test(file);

/** The reusable files that are missing from `after` although it imports them, directly or not. */
export function findReused(before: Tree, after: Tree): Set<string> {
  const reused = new Set<string>();

  function follow(code: Buffer | undefined, file: string) {
    for (const needed of code ? importedFiles(before, file, code) : []) {
      if (after.has(needed) || reused.has(needed) || !isReusable(needed)) continue;
      reused.add(needed);
      follow(before.get(needed), needed);
    }
  }

  after.forEach(follow);
  // Their tests stay with them, or the coverage would fall.
  for (const [file, code] of before) {
    if (after.has(file) || !isReusable(file) || !file.includes('/tests/')) continue;
    if (!importedFiles(before, file, code).some((tested) => reused.has(tested))) continue;
    reused.add(file);
    follow(code, file);
  }
  return reused;
}
