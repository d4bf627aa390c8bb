// `npm pack` always leaves these out, so they travel under other names. Runs on install and on pack.
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';

mkdirSync('starter/packed', { recursive: true });
for (const name of ['.gitignore', '.npmrc', 'package-lock.json']) {
  if (existsSync(name)) copyFileSync(name, `starter/packed/${name}.kept`);
}
