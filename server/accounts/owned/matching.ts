import { sql } from 'kysely';
import type { FilteredQuery } from '../../../app/shared/filteredQuery';
import { traitsOf } from '../../../app/shared/ruleTraits';
import { parseId } from '../../api/input';
import type { AnyDatabase, OwnedResource, Select } from './resource';
import { findByIndex } from './searchIndex';
import { contains } from './searchText';

/** A count stops here, so that a long list costs no more than a short one. */
export const MAX_COUNT = 1000;

export async function count(db: AnyDatabase, rows: Select) {
  const counting = db.selectFrom(rows.select('id').as('counted')).select(sql`count(*)`.as('count'));
  return Number((await counting.executeTakeFirst())?.count);
}

function narrowed(all: Select, { filters = {} }: FilteredQuery, { rules }: OwnedResource) {
  return Object.entries(filters).reduce((rows, [name, text]) => {
    const { options, target } = traitsOf(rules[name]);
    // No row has the id 0.
    const value = options ? text : target ? (parseId(text) ?? 0) : Number(text === 'true');
    return rows.where(name, '=', value);
  }, all);
}

/** Those of `visible` that `query` asks for, in no order, and how many they are: `MAX_COUNT` + 1 at most. */
export async function findMatching(
  db: AnyDatabase,
  resource: OwnedResource,
  visible: Select,
  query: FilteredQuery,
) {
  const { table } = resource;
  const all = narrowed(visible, query, resource);
  if (query.q === '') return { rows: all, total: await count(db, all.limit(MAX_COUNT + 1)) };

  const rows = all.where(contains(query.q));
  const finding = (await findByIndex(db, table, all, query.q)) ?? rows;
  const found = await finding
    .select('id')
    .limit(MAX_COUNT + 1)
    .execute();
  // Among many matches, reading on in the list's order soon fills a page. A few are sorted instead.
  if (found.length > MAX_COUNT) return { rows, total: found.length };
  const ids = [0, ...found.map(({ id }) => id)];
  return { rows: db.selectFrom(table).where('id', 'in', ids), total: found.length };
}
