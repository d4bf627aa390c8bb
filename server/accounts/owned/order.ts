import { sql, type RawBuilder } from 'kysely';
import { sortOf, type ListQuery } from '../../../app/shared/list';
import { traitsOf } from '../../../app/shared/ruleTraits';
import type { OwnedResource, Select } from './resource';
import { sortKey } from './table';

/** Some of a list's rows, which an index has in order: by `key` if there is one, and then by id. */
export interface Stretch {
  rows: Select;
  key?: RawBuilder<unknown>;
}

export interface Order extends ListQuery {
  /** Puts the rows first whose sort column is the filter's text and no more: "Lee" ahead of "Ashlee". */
  isExactFirst?: boolean;
}

/** Stretches whose rows, one after the other, are in the order that was asked for. */
export function stretchesOf(all: Select, order: Order, resource: OwnedResource): Stretch[] {
  const { column, isDescending } = sortOf(order);
  if (column === 'id') return [{ rows: all }];
  const directed = (rising: Stretch[]) => (isDescending ? rising.reverse() : rising);

  const { options } = traitsOf(resource.rules[column]);
  if (options) {
    const groups = [null, ...options].map((value) => ({
      rows: all.where((eb) => eb.and({ [column]: value })),
    }));
    const noLongerOffered = { rows: all.where(column, 'not in', options) };
    return [...directed(groups), noLongerOffered];
  }

  const isText = resource.searchable.includes(column);
  const key = sortKey(column, isText);
  const empty = { rows: all.where(key, 'is', null) };
  const filled = all.where(key, 'is not', null);
  if (!order.isExactFirst || !isText) return directed([empty, { rows: filled, key }]);

  const text = sql`lower(${order.q})`;
  const others = directed([empty, { rows: filled.where(key, '<>', text), key }]);
  return [{ rows: all.where(key, '=', text) }, ...others];
}

/** Equal values keep one order, so that no row is on two pages or on none. */
export function sorted({ rows, key }: Stretch, order: Order) {
  const { isDescending } = sortOf(order);
  // No key is null. PostgreSQL uses an index only if this is said as it was there.
  const direction = sql.raw(isDescending ? 'desc nulls last' : 'asc nulls first');
  return (key ? rows.orderBy(sql`${key} ${direction}`) : rows).orderBy(
    'id',
    isDescending ? 'desc' : 'asc',
  );
}
