import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../paths';

/** The path in a `file:` URL. Undefined for a database in memory. */
export function fileOf(url: string) {
  const name = url.startsWith('file://') ? fileURLToPath(url) : url.slice('file:'.length);
  return name === ':memory:' ? undefined : path.resolve(ROOT, name);
}

/** Only its owner can read it. SQLite gives its `-wal` and `-shm` files the same rights. */
export function createPrivately(file: string) {
  if (existsSync(file)) return;
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(file, '', { flag: 'a', mode: 0o600 });
}
