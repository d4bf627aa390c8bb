import { sql, type Kysely, type RawBuilder } from 'kysely';

type Database = Kysely<unknown>;

const rowsOf = async <Row>(db: Database, query: RawBuilder<Row>) => (await query.execute(db)).rows;

/** For each pair of tables, how many rows lack their parent. A missing table counts as one. */
async function countOrphans(db: Database) {
  const rows = await rowsOf<{ pair: string; count: number }>(
    db,
    sql`select child || ' to ' || parent as pair, count(*) as count from (
          select "table" as child, parent from pragma_foreign_key_check
          union all
          select child.name, reference."table"
          from sqlite_schema child, pragma_foreign_key_list(child.name) reference
          where lower(reference."table") not in (select lower(name) from sqlite_schema)
        ) group by pair`,
  );
  return new Map(rows.map(({ pair, count }) => [pair, count]));
}

/** The last id that each table has handed out. */
async function readCounters(db: Database) {
  const found = await rowsOf(db, sql`select 1 from sqlite_schema where name = 'sqlite_sequence'`);
  if (found.length === 0) return [];
  return rowsOf<{ name: string; seq: number }>(db, sql`select name, seq from sqlite_sequence`);
}

async function changeAndCheck(db: Database, work: (db: Database) => Promise<void>) {
  const orphansBefore = await countOrphans(db);
  const counters = await readCounters(db);

  await work(db);

  for (const [pair, count] of await countOrphans(db)) {
    if (count <= (orphansBefore.get(pair) ?? 0)) continue;
    throw new Error(
      `A migration would break the foreign key from ${pair}, so it was rolled back. ` +
        'Keep the parent table and its rows, or delete the rows that refer to them too.',
    );
  }
  // A rebuilt table would count on from its highest row, and hand out a deleted row's id again.
  for (const { name, seq } of counters) {
    await sql`update sqlite_sequence set seq = cast(${seq} as integer)
              where name = ${name} and seq < ${seq}`.execute(db);
  }
}

/**
 * Most changes to a SQLite table mean rebuilding it, and with foreign keys on, dropping the old
 * table deletes every row that refers to it. They can only be turned off outside a transaction.
 */
export const changeSqliteSchema = (db: Database, work: (db: Database) => Promise<void>) =>
  db.connection().execute(async (connection) => {
    await sql`pragma foreign_keys = off`.execute(connection);
    try {
      await connection.transaction().execute((transaction) => changeAndCheck(transaction, work));
    } finally {
      await sql`pragma foreign_keys = on`.execute(connection);
    }
  });
