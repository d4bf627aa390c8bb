// npm run backup
import { existsSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'libsql';
import { runCommand } from '../runCommand';
import { loadSettings } from '../settings';
import { createPrivately, fileOf } from './sqliteFile';
import { timestamp } from './timestamp';

function backUp() {
  if (process.argv.length > 2)
    throw new Error('This takes no arguments. Move the copy afterwards.');
  const { databaseUrl } = loadSettings();
  if (!databaseUrl.startsWith('file:')) throw new Error('For PostgreSQL, use pg_dump.');
  const file = fileOf(databaseUrl);
  if (!file || !existsSync(file)) {
    throw new Error(`There is no database at ${file ?? databaseUrl}. Check DATABASE_URL.`);
  }

  // Beside the database, where the server's user can write. Git and Docker ignore the name's ending.
  const { dir, name } = path.parse(file);
  const nameFor = (label: string) => path.join(dir, 'backups', `${label}.backup.sqlite`);
  const time = timestamp().replaceAll(':', '-');
  const [unfinished, copy] = [nameFor(`unfinished-${time}`), nameFor(`${name}-${time}`)];

  const database = new Sqlite(file);
  try {
    createPrivately(unfinished);
    database.exec('pragma busy_timeout = 5000');
    database.prepare('vacuum into ?').run([unfinished]);
    renameSync(unfinished, copy);
  } finally {
    database.close();
    rmSync(unfinished, { force: true });
  }
  console.log(copy);
}

runCommand(() => Promise.resolve().then(backUp));
