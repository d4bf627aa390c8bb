import { PostgresIntrospector, sql } from 'kysely';
import type { AnyDatabase, Values } from './resource';

/** Those of `values` whose column is a PostgreSQL array, such as `text[]`, which takes no JSON. */
export async function forArrayColumns(db: AnyDatabase, table: string, values: Values) {
  const arrays: Values = {};
  if (!(db.introspection instanceof PostgresIntrospector)) return arrays;

  for (const name of Object.keys(values).filter((each) => Array.isArray(values[each]))) {
    const column = db.selectFrom(table).select(name).limit(0);
    const { rows } = await sql<{ type: string }>`select pg_typeof(${column}) as type`.execute(db);
    if (rows[0]?.type.endsWith('[]')) arrays[name] = values[name];
  }
  return arrays;
}
