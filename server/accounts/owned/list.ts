import { sql, type SelectQueryBuilder } from 'kysely';
import { optionsOf } from '../../../app/shared/fields';
import { PAGE_SIZE, sortOf, type ListQuery } from '../../../app/shared/list';
import type { OwnedResource, Values } from './resource';
import { contains } from './searchText';
import { sortKey } from './table';

type Select = SelectQueryBuilder<Record<string, Values>, string, Values>;

/** Queries whose rows, one after the other, are in the order that was asked for. Each has an index. */
function inOrder(all: Select, query: ListQuery, { rules, searchable }: OwnedResource) {
  const { column, isDescending } = sortOf(query);
  const direction = sql.raw(isDescending ? 'desc' : 'asc');
  // Equal values keep one order, so that no row is on two pages or on none.
  const thenById = (select: Select) => select.orderBy(sql`id ${direction}`);
  if (column === 'id') return [thenById(all)];

  const options = rules[column] && optionsOf(rules[column]);
  if (!options) {
    const nulls = sql.raw(isDescending ? 'nulls last' : 'nulls first');
    const key = sortKey(column, searchable.includes(column));
    return [thenById(all.orderBy(sql`${key} ${direction} ${nulls}`))];
  }

  const groups = [null, ...options].map((value) => all.where((eb) => eb.and({ [column]: value })));
  const noLongerOffered = all.where(column, 'not in', options);
  return [...(isDescending ? groups.reverse() : groups), noLongerOffered].map(thenById);
}

async function count(select: Select) {
  const counting = select
    .clearSelect()
    .clearOrderBy()
    .select(sql`count(*)`.as('count'));
  return Number((await counting.executeTakeFirst())?.count);
}

/** The page of `all` that `query` asks for, and one row more if there is one. */
export async function readPage(all: Select, query: ListQuery, resource: OwnedResource) {
  const matching = query.q === '' ? all : all.where(contains(query.q));
  const parts = inOrder(matching, query, resource);
  const rows: Values[] = [];
  let toSkip = (query.page - 1) * PAGE_SIZE;

  for (const part of parts) {
    const found = await part
      .limit(PAGE_SIZE + 1 - rows.length)
      .offset(toSkip)
      .execute();
    if (rows.push(...found) > PAGE_SIZE || part === parts.at(-1)) break;
    if (toSkip > 0) toSkip = found.length > 0 ? 0 : Math.max(0, toSkip - (await count(part)));
  }
  return rows;
}
