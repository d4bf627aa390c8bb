import type { Kysely, Migration } from 'kysely';

export type Engine = 'sqlite' | 'postgres';

/** The only way to the database. Rejects with an `ApiError` that fits the failure: see faults.ts. */
export type Query<Schema> = <Result>(
  work: (db: Kysely<Schema>) => Promise<Result>,
) => Promise<Result>;

/** One feature's share of the database. */
export interface Tables {
  /** The table that records which of the migrations have run. Never rename it. */
  history: string;
  /** The tables that these refer to, which are migrated first. */
  needs?: Tables[];
  /** They run in the order of their names, once each. Add to the end; never edit a released one. */
  migrations: (engine: Engine) => Record<string, Migration>;
  /** Sample rows for development. Runs once, after the migrations that first make the tables. */
  seed?: (db: Parameters<Migration['up']>[0], engine: Engine) => Promise<void>;
}

/** What sqlite.ts and postgres.ts each provide. */
export interface Connection {
  engine: Engine;
  db: Kysely<unknown>;
  /** Runs `work`, and rolls back a transaction that it leaves open. */
  guard: <Result>(work: () => Promise<Result>) => Promise<Result>;
  /** Runs `work` in one transaction, with no time limit, while no other process migrates. */
  changeSchema: (work: (db: Kysely<unknown>) => Promise<void>) => Promise<void>;
  hasTable: (name: string, db: Kysely<unknown>) => Promise<boolean>;
}
