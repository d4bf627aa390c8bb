import { sql } from 'kysely';
import { connectDatabase } from '..';
import { ENGINES, newSqlite } from '../../accounts/tests/databases';
import { createLog } from '../../log';
import { connect, rowsOf, run, tablesOf } from './connect';

const FAMILY = `
  create table parents (id integer primary key, name text);
  create table children (parent integer references parents (id) on delete cascade);
  insert into parents values (1, 'a; b'), (2, 'c'); -- Several statements; all must run.
  insert into children values (1), (2);`;

const causeOf = ({ log }) => log.error.mock.calls[0]?.[0].cause;

describe.each(ENGINES)('migrations on %s', (_, createDatabase) => {
  let url;
  beforeEach(async () => {
    url = await createDatabase();
  });

  it('run in the order of their names, once, however many servers start together', async () => {
    const tables = tablesOf({ b: 'insert into children values (1)', a: FAMILY });
    const servers = await Promise.all([1, 2, 3].map(() => connect(url, tables)));

    expect(servers.map(causeOf)).toEqual([undefined, undefined, undefined]);
    expect(await rowsOf(servers[0].query, 'children')).toHaveLength(3);
  });

  it('run after those they need, over one connection that the last feature closes', async () => {
    const context = { settings: { databaseUrl: url }, log: createLog('silent') };
    const family = tablesOf({ 1: FAMILY });
    const more = tablesOf(
      { 1: 'insert into children values (1)' },
      { history: 'more_migration', needs: [family] },
    );
    const [first, second] = await Promise.all(
      [more, family].map((tables) => connectDatabase(context, tables)),
    );

    expect(await first.query(async (db) => db === (await second.query(async (db) => db)))).toBe(
      true,
    );
    await second.close();
    expect(await rowsOf(first.query, 'children')).toHaveLength(3);
    await first.close();
    await expect(rowsOf(first.query, 'children')).rejects.toMatchObject({ status: 503 });
  });

  it('are all rolled back when one fails, which the log names', async () => {
    await connect(url, tablesOf({ 1: FAMILY }));
    const failed = await connect(
      url,
      tablesOf({ 1: FAMILY, 2: 'delete from children', 3: 'nonsense' }),
    );

    expect(causeOf(failed)).toMatch(/^3 in test_migration: .*nonsense/);
    expect(
      await rowsOf((await connect(url, tablesOf({ 1: FAMILY }))).query, 'children'),
    ).toHaveLength(2);
  });

  it('are not run again by each request after a failure', async () => {
    const up = jest.fn().mockRejectedValue(new Error('No good'));
    const { query, log } = await connect(url, tablesOf({ 1: up }));

    for (let request = 0; request < 3; request += 1) {
      await expect(run(query, 'select 1')).rejects.toMatchObject({ status: 503 });
    }
    expect([up.mock.calls.length, log.error.mock.calls.length]).toEqual([1, 1]);
  });

  it('let the older release serve after a rollback, with a warning', async () => {
    await connect(url, tablesOf({ 1: FAMILY, 2: 'alter table parents add column age integer' }));
    const { query, log } = await connect(url, tablesOf({ 1: FAMILY }));

    expect(await rowsOf(query, 'parents')).toHaveLength(2);
    expect(log.warn.mock.calls).toEqual([
      [expect.objectContaining({ unknown: ['2'] }), expect.stringContaining('newer')],
    ]);
  });

  it('do not run again under a new name', async () => {
    const up = jest.fn();
    await connect(url, tablesOf({ '1-old': up }));

    expect(causeOf(await connect(url, tablesOf({ '1-new': up })))).toMatch(
      /1-old.*1-new did not run/,
    );
    expect(up).toHaveBeenCalledTimes(1);
  });
});

describe('rebuilding a SQLite table', () => {
  const CREATE = 'create table rebuilt (id integer primary key autoincrement, name text not null)';
  const rebuild = (where = '') => [
    CREATE,
    `insert into rebuilt select * from parents ${where}`,
    'drop table parents',
    'alter table rebuilt rename to parents',
  ];
  const FIRST = FAMILY.replace('primary key', 'primary key autoincrement');

  async function migrate(statements, before = 'select 1') {
    const url = await newSqlite();
    const { query } = await connect(url, tablesOf({ 1: FIRST }));
    await run(query, 'pragma foreign_keys = off');
    await run(query, before);
    async function up(db) {
      for (const statement of statements) await sql.raw(statement).execute(db);
    }
    return { old: query, ...(await connect(url, tablesOf({ 1: FIRST, 2: up }))) };
  }

  it.each([
    ['one by one', rebuild()],
    ['as one script', [rebuild().join(';\n')]],
    ['between pragmas', ['pragma foreign_keys = off', ...rebuild(), 'pragma foreign_keys = on']],
  ])('keeps the rows that refer to it, with the statements %s', async (_, statements) => {
    const { query } = await migrate(statements);

    expect(await rowsOf(query, 'children')).toHaveLength(2);
    await expect(run(query, 'insert into parents (id) values (3)')).rejects.toThrow();
    await run(query, 'delete from parents where id = 1');
    expect(await rowsOf(query, 'children')).toEqual([{ parent: 2 }]);
  });

  const RENAMING_FIRST = [
    'alter table parents rename to old',
    CREATE.replace('rebuilt', 'parents'),
    'insert into parents select * from old',
    'drop table old',
  ];

  it.each([
    ['leaves a parent out', rebuild('where id = 1')],
    ['deletes a parent', ['delete from parents']],
    ['renames the old table first', RENAMING_FIRST],
    ['leaves a key that points nowhere', ['delete from children', ...RENAMING_FIRST]],
  ])('is rolled back if it %s', async (_, statements) => {
    const server = await migrate(statements);

    expect(causeOf(server)).toContain('foreign key from children to');
    expect(await rowsOf(server.old, 'parents join children on parent = id')).toHaveLength(2);
  });

  it('is not held up by a row that had no parent before', async () => {
    expect(causeOf(await migrate(rebuild(), 'insert into children values (9)'))).toBeUndefined();
  });

  it('hands out no deleted row’s id again', async () => {
    const { query } = await migrate(rebuild(), 'delete from children; delete from parents');
    expect(await run(query, "insert into parents (name) values ('d') returning id")).toEqual([
      { id: 3 },
    ]);
  });
});
