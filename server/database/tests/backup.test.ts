import { execFileSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { runScript } from 'testing/processes';
import { newSqlite } from '../../accounts/tests/databases';
import { ROOT } from '../../paths';
import { connect, rowsOf, run, tablesOf } from './connect';

const backUp = async (url) =>
  (await runScript('server/database/backup.ts', { env: { DATABASE_URL: url } })).stdout.trim();

describe('npm run backup', () => {
  it('makes a whole, private copy each time, while the server runs', async () => {
    const [url, tables] = [await newSqlite(), tablesOf({ 1: 'create table notes (n integer)' })];
    const { query } = await connect(url, tables);
    const first = await backUp(url);
    await run(query, 'insert into notes values (1)');
    const second = await backUp(url);

    const rowsIn = async (file) => rowsOf((await connect(`file:${file}`, tables)).query, 'notes');
    expect([await rowsIn(first), await rowsIn(second)]).toEqual([[], [{ n: 1 }]]);
    expect(statSync(second).mode & 0o777).toBe(0o600);
    const name = `anywhere/${path.basename(second)}`;
    expect(String(execFileSync('git', ['check-ignore', name], { cwd: ROOT })).trim()).toBe(name);
  });

  it('does not take a missing database for an empty one', async () => {
    const url = await newSqlite();
    await expect(backUp(url)).rejects.toThrow('There is no database at');
    expect(existsSync(url.slice('file:'.length))).toBe(false);
  });
});
