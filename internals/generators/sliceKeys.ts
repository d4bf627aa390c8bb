import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const KEY = /(?:\bKEY\s*=|[iI]nject(?:Reducer|Saga)\(\s*\{\s*key:)\s*['"]([^'"]+)['"]/g;

/** The source files under `folder`, named from `root` with forward slashes. */
export function sourceFiles(root: string, folder: string): string[] {
  if (!existsSync(path.join(root, folder))) return [];
  return readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[jt]sx?$/.test(name))
    .map((name) => path.posix.join(folder, ...name.split(path.sep)))
    .sort();
}

/** The keys that reducers and sagas are injected under, each with a file that uses it. */
export function sliceKeys(root: string): Map<string, string> {
  const keys = new Map([['router', 'app/configureStore.ts']]);
  for (const file of sourceFiles(root, 'app').filter((name) => !name.includes('/tests/'))) {
    for (const [, key = ''] of readFileSync(path.join(root, file), 'utf8').matchAll(KEY)) {
      keys.set(key, file);
    }
  }
  return keys;
}
