import type { Kysely, SelectQueryBuilder } from 'kysely';
import { visibleRows } from './permissions';
import type { Asker } from './policy';
import type { AnyDatabase } from './resource';

/** What a hook gets for queries of its own. */
export interface Scope<Schema = unknown> {
  /** In place of `db.selectFrom`: only the rows that the table's policy lets the user read. */
  visible: <Table extends keyof Schema & string>(
    table: Table,
  ) => SelectQueryBuilder<Schema, Table, object>;
  /** Reaches every row, whatever its policy says. */
  db: Kysely<Schema>;
  /** Null for a visitor, where the policy lets one read. */
  user: Asker | null;
  /** 0 for a visitor, who owns no row. */
  userId: number;
}

export function scopeOf(db: Kysely<unknown>, user: Asker | null) {
  const visible = (table: string) => visibleRows(db as AnyDatabase, { table }, user);
  return { visible, db, user, userId: user?.id ?? 0 } as Scope;
}
