import { sql } from 'kysely';
import { runScript } from 'testing/processes';
import { indexForSearch } from '../../accounts/owned/searchIndex';
import { ENGINES, newSqlite } from '../../accounts/tests/databases';
import { createLog } from '../../log';
import { redo } from '../development/redo';
import { sharedBy } from '../shared';
import { connect, rowsOf, run, tablesOf } from './connect';

const BOOKS = 'create table books (title text); create index by_title on books (title)';
const ADD_YEAR = (db) => db.schema.alterTable('books').addColumn('firstYear', 'integer').execute();

describe.each(ENGINES)('under `npm start` on %s', (_, createDatabase) => {
  let url;
  beforeEach(async () => {
    url = await createDatabase();
  });

  const start = (steps) => connect(url, tablesOf(steps), { isDevelopment: true });
  const warningsOf = async (steps) => (await start(steps)).log.warn.mock.calls.flat().join();
  async function redoWith(tables, options) {
    const { connection } = sharedBy({ settings: { databaseUrl: url }, log: createLog('silent') });
    return redo(connection, tables, options).finally(() => connection.db.destroy());
  }

  it('a migration that was filled in after it ran is noticed and redone, and the rows stay', async () => {
    const { query } = await start({ 1: BOOKS, 2: async () => {} });
    await run(query, "insert into books values ('Kept')");
    const filled = { 1: BOOKS, 2: ADD_YEAR };

    expect(await warningsOf(filled)).toMatch(/^2 in test_migration .*redo-migration -- test$/);
    expect(await redoWith(tablesOf(filled))).toEqual(['2']);
    expect(await rowsOf(query, 'books')).toEqual([{ title: 'Kept', firstYear: null }]);
    expect(await warningsOf(filled)).toBe('');
  });

  it('a search index is undone and made again, alone or with its table', async () => {
    const table = 'create table notes (id integer primary key, search_text text)';
    const steps = (first) => ({
      1: first,
      2: (db) => indexForSearch(db, url.startsWith('file:') ? 'sqlite' : 'postgres', 'notes'),
    });
    const { query } = await start(steps(table));
    const anew = tablesOf(steps(table.replace('text)', 'text, due text)')));
    expect(await redoWith(anew)).toEqual(['1', '2']);

    await run(query, "insert into notes (id, search_text, due) values (1, 'KEPT', null)");
    expect(await redoWith(anew)).toEqual(['2']);
    expect(await rowsOf(query, 'notes')).toHaveLength(1);
  });

  it('a table that is generated anew is replaced, but its rows go only when asked', async () => {
    const { query } = await start({ 1: BOOKS, 2: ADD_YEAR });
    await run(query, "insert into books values ('Mine', null)");
    const anew = { 1: BOOKS.replace('title text', 'title text, isbn text not null') };

    expect(await warningsOf(anew)).toContain('1, 2 in test_migration');
    await expect(redoWith(tablesOf(anew))).rejects.toThrow(/books\.title \(1\)\.\n.*--discard/);
    expect(await rowsOf(query, 'books')).toEqual([{ title: 'Mine', firstYear: null }]);
    await redoWith(tablesOf(anew), { mayDiscard: true });
    expect(await run(query, 'select isbn from books')).toEqual([]);
  });

  it('what was done to a table or a column that goes anyway needs no `down`', async () => {
    const fill = 'alter table books add column pages integer; update books set pages = 1';
    await start({ 1: BOOKS, 2: fill });
    const renaming = 'alter table books rename column title to name; drop index by_title';
    await redoWith(tablesOf({ 1: BOOKS, 2: renaming }));

    await redoWith(tablesOf({ 1: 'create table books (isbn text)' }));
    expect(await run((await start({})).query, 'select isbn from books')).toEqual([]);
  });

  it('a change to existing rows is undone only by a `down`', async () => {
    const shout = 'update books set title = upper(title)';
    const { query } = await start({ 1: `${BOOKS}; insert into books values ('a;b')`, 2: shout });
    const tables = tablesOf({ 1: `${BOOKS}; insert into books values ('a;b')`, 2: ADD_YEAR });
    await expect(redoWith(tables)).rejects.toThrow(`2 needs a \`down\` that undoes: ${shout}`);

    const migrations = tables.migrations();
    migrations[2].down = (db) => sql`update books set title = lower(title)`.execute(db);
    await redoWith({ ...tables, migrations: () => migrations });
    expect(await rowsOf(query, 'books')).toEqual([{ title: 'a;b', firstYear: null }]);
  });

  it('nothing is said of a migration that reads rows, or whose values differ each time', async () => {
    async function up(db) {
      await db.insertInto('books').values({ title: crypto.randomUUID() }).execute();
      await db.selectFrom('books').selectAll().executeTakeFirstOrThrow();
    }
    await start({ 1: BOOKS, 2: up });
    const { query, log } = await start({ 1: BOOKS, 2: up });
    expect([log.warn.mock.calls, (await rowsOf(query, 'books')).length]).toEqual([[], 1]);
  });
});

it('redoes the feature that the command names, or lists the names', async () => {
  const env = { DATABASE_URL: await newSqlite() };
  const command = (...args) =>
    runScript('server/database/development/redoCommand.ts', { args, env });

  await expect(command('books')).rejects.toThrow('Name one of accounts');
  expect((await command('accounts', '--discard')).stdout).toContain('Undid 002-roles-and-links.');
});
