import { sql } from 'kysely';
import { ENGINES } from '../../accounts/tests/databases';
import { connect, rowsOf, run, tablesOf } from './connect';

const send = (db, text) => sql.raw(text).execute(db);
const add = (db, n) => send(db, `insert into notes values (${n})`);

describe.each(ENGINES)('a transaction on %s', (_, createDatabase) => {
  let query, log, stored;
  beforeEach(async () => {
    const [url, tables] = [await createDatabase(), tablesOf({ 1: 'create table notes (n int)' })];
    ({ query, log } = await connect(url, tables));
    const other = await connect(url, tables);
    stored = async () => (await rowsOf(other.query, 'notes order by n')).map(({ n }) => n);
  });

  const byHand = (db) => send(db, 'begin').then(() => db);
  const started = (db) => db.startTransaction().execute();

  it.each([
    ['by hand', byHand],
    ['by startTransaction', started],
  ])('begun %s ends with the error of its query, and costs no other write', async (_, begin) => {
    // More often than the pool has connections.
    for (let turn = 0; turn < 11; turn += 1) {
      const failing = query(async (db) => {
        await add(await begin(db), 1);
        throw new Error('Half way');
      });
      await expect(failing).rejects.toMatchObject({ status: 500 });
    }
    await query((db) => add(db, 2));
    expect(await stored()).toEqual([2]);
  });

  it('begun by hand works if it is committed, and takes in nobody else’s write', async () => {
    let begun;
    const other = new Promise((resolve) => (begun = resolve)).then(() => query((db) => add(db, 1)));
    await query(async (db) => {
      await add(await byHand(db), 2);
      begun();
      await add(db, 3);
      await send(db, 'rollback');
      await add(await byHand(db), 4);
      await send(db, 'COMMIT;');
    });
    await other;
    expect(await stored()).toEqual([1, 4]);
  });

  it('begun by hand is not acknowledged without its commit', async () => {
    await expect(query(async (db) => add(await byHand(db), 1))).rejects.toThrow();
    expect(log.error.mock.calls[0][0].cause).toContain('left open');
    expect(await stored()).toEqual([]);
  });

  it('may outlast its query, until it has been idle for a minute', async () => {
    const first = await query(started);
    await add(first, 1);
    await first.commit().execute();

    const timers = jest.spyOn(global, 'setTimeout');
    const forgotten = await query(started);
    await add(forgotten, 2);
    timers.mock.calls.findLast(([, ms]) => ms === 60_000)[0]();

    await run(query, 'insert into notes values (3)');
    await expect(forgotten.commit().execute()).rejects.toThrow('left open');
    expect(await stored()).toEqual([1, 3]);
  });
});
