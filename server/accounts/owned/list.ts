import type { AliasedExpression } from 'kysely';
import { PAGE_SIZE, sortOf } from '../../../app/shared/list';
import { count } from './matching';
import { sorted, type Order, type Stretch } from './order';
import type { AnyDatabase, Values } from './resource';

type Columns = (string | AliasedExpression<unknown, string>)[];

/** The page that `order` asks for, and one row more if there is one. */
export async function readPage(
  db: AnyDatabase,
  stretches: Stretch[],
  order: Order,
  columns: Columns,
) {
  const rows: Values[] = [];
  let toSkip = (order.page - 1) * PAGE_SIZE;

  for (const stretch of stretches) {
    const found = await sorted(stretch, order)
      .select(columns)
      .limit(PAGE_SIZE + 1 - rows.length)
      .offset(toSkip)
      .execute();
    if (rows.push(...found) > PAGE_SIZE || stretch === stretches.at(-1)) break;
    if (toSkip === 0) continue;
    toSkip = found.length > 0 ? 0 : Math.max(0, toSkip - (await count(db, stretch.rows)));
  }
  return rows;
}

const BATCH = 500;
/** No field can have this name. */
const KEY = '$key';

/** What is left of a stretch after `last`. An offset would read all earlier rows again. */
function restOf({ rows, key }: Stretch, order: Order, last: Values): Stretch[] {
  const beyond = sortOf(order).isDescending ? '<' : '>';
  const later = rows.where('id', beyond, last.id);
  if (!key) return [{ rows: later }];
  return [
    { rows: later.where(key, '=', last[KEY]) },
    { rows: rows.where(key, beyond, last[KEY]), key },
  ];
}

/** All rows in order, a few hundred at a time. No connection is held between two batches. */
export async function* readBatches(stretches: Stretch[], order: Order, columns: Columns) {
  for (const stretch of stretches) {
    let rest = [stretch];
    for (let next; (next = rest.shift());) {
      const select = sorted(next, order).select(columns).limit(BATCH);
      const found = await (stretch.key ? select.select(stretch.key.as(KEY)) : select).execute();
      const last = found[BATCH - 1];
      if (last) rest = restOf(stretch, order, last);
      if (found.length > 0) yield found;
    }
  }
}
