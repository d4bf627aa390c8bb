import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import { ENGINES, newPostgres, newSqlite, POSTGRES } from '../../accounts/tests/databases';
import { connect, rowsOf, run, tablesOf } from './connect';

const SHOP = `
  create table customers (
    id integer primary key, owner_id integer, tax_code text, email text, is_paid boolean,
    age integer check (age > 0), unique (owner_id, tax_code));
  create unique index customers_by_email on customers (owner_id, lower(email));
  create table orders (
    buyer_id integer references customers (id), payer_id integer references customers (id),
    item_name text not null);
  insert into customers values (1, 1, 'A', 'a@example.test', true, 1);
  insert into orders values (1, 1, 'Bolts');`;

const open = async (createDatabase, options) =>
  connect(await createDatabase(), tablesOf({ 1: SHOP }), options);

describe.each(ENGINES)('a query on %s', (_, createDatabase) => {
  let query, log;
  beforeEach(async () => {
    ({ query, log } = await open(createDatabase));
  });
  const send = async (statement) => (await query((db) => statement.execute(db))).rows;

  it('takes a boolean, a date and an object', async () => {
    expect(await send(sql`select id from customers where is_paid = ${true}`)).toEqual([{ id: 1 }]);
    expect(await send(sql`select id from customers where is_paid = ${false}`)).toEqual([]);

    const [row] = await send(sql`
      select cast(${new Date(0)} as text) as day, cast(${{ a: true }} as text) as json,
             cast(${undefined} as text) as absent, cast(${2n ** 60n} as text) as big`);
    expect({ ...row, day: Date.parse(row.day) }).toEqual({
      day: 0,
      json: '{"a":true}',
      absent: null,
      big: String(2n ** 60n),
    });
  });

  it.each([
    [
      409,
      'duplicate',
      { taxCode: 'taken' },
      sql`insert into customers (id, owner_id, tax_code) values (2, 1, 'A')`,
    ],
    [
      409,
      'duplicate',
      { email: 'taken' },
      sql`insert into customers (id, owner_id, email) values (2, 1, 'A@example.test')`,
    ],
    [
      422,
      'invalid_fields',
      { payerId: 'unknown' },
      sql`insert into orders values (1, ${9}, 'Nuts')`,
    ],
    [
      422,
      'invalid_fields',
      { buyerId: 'unknown' },
      sql`update orders set buyer_id = 9 returning *`,
    ],
    [422, 'invalid_fields', { itemName: 'required' }, sql`insert into orders values (1, 1, null)`],
    [422, 'invalid_fields', undefined, sql`update customers set age = 0`],
    [422, 'invalid_fields', undefined, sql`update orders set item_name = ${'a\0b'}`],
    [409, 'in_use', undefined, sql`delete from customers`],
  ])(
    'is refused with %i %s at %j, and changes nothing',
    async (status, code, fields, statement) => {
      const before = await rowsOf(query, 'customers, orders');
      const error = await send(statement).catch((thrown) => thrown);

      expect([error.status, error.code, error.details.fields]).toEqual([status, code, fields]);
      expect(await rowsOf(query, 'customers, orders')).toEqual(before);
      expect(log.error).not.toHaveBeenCalled();
    },
  );

  it('still checks each foreign key at once after one has failed in a transaction', async () => {
    const insert = sql`insert into orders values (9, 1, 'Nuts')`;
    const outcomes = [];
    const work = query((db) =>
      db.transaction().execute(async (transaction) => {
        for (let turn = 0; turn < 2; turn += 1)
          await insert.execute(transaction).catch(() => outcomes.push('refused'));
      }),
    );
    await work.catch(() => {});
    expect([outcomes.length, (await rowsOf(query, 'orders')).length]).toEqual([2, 1]);
  });

  it.each([
    ['a missing column', (db) => sql`select nope from orders`.execute(db), /nope/],
    ['a missing column in a search', (db) => sql`select 1 where nope like 'a'`.execute(db), /nope/],
    ['a slip in the code', (db) => db.nope(), /nope is not a function/],
  ])('gives a 500 for %s, whose cause only the log has', async (_, work, cause) => {
    const message = expect.not.stringMatching(cause);
    await expect(query(work)).rejects.toMatchObject({ status: 500, message });
    expect(log.error.mock.calls[0][0].cause).toMatch(cause);
    expect(JSON.stringify(log.error.mock.calls)).not.toContain('DATABASE_URL');
  });

  it('names that cause in the answer too under `npm start`', async () => {
    const { query } = await open(createDatabase, { isDevelopment: true });
    await expect(run(query, 'select nope from orders')).rejects.toThrow('nope');
  });

  it('can read from outside a transaction while it is inside one', async () => {
    const seen = await query((db) =>
      db.transaction().execute(async (transaction) => {
        await sql`delete from orders`.execute(transaction);
        return rowsOf(query, 'orders');
      }),
    );
    expect([seen.length, await rowsOf(query, 'orders')]).toEqual([1, []]);
  });
});

describe('SQLite', () => {
  it('fails a write that waits for its own transaction, with the cause, and goes on', async () => {
    const { query, log } = await open(newSqlite);
    const stuck = query((db) => db.transaction().execute(() => run(query, 'delete from orders')));

    await expect(stuck).rejects.toMatchObject({ status: 500 });
    expect(log.error.mock.calls[0][0].cause).toContain('Inside one, write through its own');
    expect(await run(query, 'delete from orders returning item_name')).toHaveLength(1);
  });

  it('answers others while a search runs', async () => {
    const { query } = await open(newSqlite);
    const ended = [];
    const search = run(
      query,
      `select count(*) from (with recursive n(n) as (select 1 union all select n + 1 from n limit 2e6)
       select n from n) where n like '%x'`,
    ).then(() => ended.push('search'));

    await setImmediate();
    await run(query, 'delete from orders').then(() => ended.push('other'));
    await search;
    expect(ended).toEqual(['other', 'search']);
  });

  it('refuses the JSON that its own functions would end the process on', async () => {
    const { query } = await open(newSqlite);
    const statement = sql`select value from json_each(${['\ud800']})`;
    await expect(query((db) => statement.execute(db))).rejects.toMatchObject({ status: 422 });
  });

  it('searches a database in memory too', async () => {
    const { query } = await open(() => 'file::memory:');
    expect(await rowsOf(query, "orders where item_name like 'b%'")).toHaveLength(1);
  });
});

(POSTGRES ? describe : describe.skip)('PostgreSQL', () => {
  it('acknowledges no transaction that it rolls back', async () => {
    const { query, log } = await open(newPostgres);
    const work = query((db) =>
      db.transaction().execute(async (transaction) => {
        await sql`delete from orders`.execute(transaction);
        await sql`nonsense`.execute(transaction).catch(() => {});
      }),
    );
    await expect(work).rejects.toMatchObject({ status: 500 });
    expect(log.error.mock.calls[0][0].cause).toContain('rolled back');
  });
});
