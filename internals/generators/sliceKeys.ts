import { readFileSync } from 'node:fs';
import path from 'node:path';
import { sourceFiles } from '../sourceFiles';

const KEY = /(?:\bKEY\s*=|[iI]nject(?:Reducer|Saga)\(\s*\{\s*key:)\s*['"]([^'"]+)['"]/g;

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
