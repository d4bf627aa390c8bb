import type { SagaGenerator } from 'typed-redux-saga';
import { pageSizeOf } from 'shared/backEnd/dialect';
import type { Paging, Query } from 'shared/backEnd/types';
import { PAGE_SIZE, type PageOf } from 'shared/list';
import type { Id } from 'shared/resource';
import type { Batch } from './rows';
import type { Result } from './send';

interface Item {
  id: Id;
}

/** Sends the list's request, with the parameters that say where in the list to start. */
type Ask<Row> = (position: Query) => SagaGenerator<Result<Batch<Row>>>;

type Loading<Row> = SagaGenerator<Result<PageOf<Row>>>;

const pageOf = <Row>({ items, total, isTotalCapped }: Batch<Row>, hasNext: boolean) =>
  ({ ok: true, answer: { items, hasNext, total, isTotalCapped } }) as const;

export const misfit = (detail: string) =>
  ({ ok: false, failure: { code: 'unexpected', detail } }) as const;

/** Whether `later` has a row that `earlier` lacks. Some back ends repeat their last page for ever. */
const hasNews = (later: Item[], earlier: Item[]) =>
  later.some(({ id }) => !earlier.some((row) => row.id === id));

function* byNumber<Row extends Item>(at: (page: number) => ReturnType<Ask<Row>>, page: number) {
  function* batchAt(number: number): ReturnType<Ask<Row>> {
    const result = yield* at(number);
    // Django refuses a page past the end.
    const isPastEnd = !result.ok && result.failure.code === 'not_found' && number > 1;
    return isPastEnd ? { ok: true, answer: { items: [] } } : result;
  }

  const result = yield* batchAt(page);
  if (!result.ok) return result;
  const batch = result.answer;
  const { items, hasNext, pages, total, isFirst } = batch;
  if (page === 1 && isFirst === false) {
    return misfit('The back end counts pages from 0. Add `first: 0` to the adapter’s `paging`.');
  }
  if (items.length === 0) return pageOf(batch, false);
  if (hasNext !== undefined) return pageOf(batch, hasNext);
  if (pages !== undefined) return pageOf(batch, page < pages);
  if (total !== undefined && page * items.length >= total) return pageOf(batch, false);
  if (total !== undefined && page === 1) return pageOf(batch, true);

  // A back end may choose its own page size, so only the next page tells whether this is the last.
  const next = yield* batchAt(page + 1);
  const { answer } = pageOf(batch, !next.ok || hasNews(next.answer.items, items));
  const isRepeated = next.ok && next.answer.items.length > 0 && !answer.hasNext;
  return { ok: true, answer: { ...answer, isRepeated } } as const;
}

/** A back end may send fewer rows than it was asked for. The page is then filled up, so none is skipped. */
function* byOffset<Row extends Item>(
  at: (offset: number) => ReturnType<Ask<Row>>,
  start: number,
  size: number,
): Loading<Row> {
  const items: Row[] = [];
  while (true) {
    const result = yield* at(start + items.length);
    if (!result.ok) return result;
    const { total, items: more, hasNext: says } = result.answer;
    const isNew = hasNews(more, items);
    if (isNew) items.push(...more);
    const goesOn =
      isNew && (says ?? (total === undefined ? undefined : start + items.length < total));
    if (items.length > size || goesOn === false || (goesOn && items.length === size)) {
      const hasNext = items.length > size || Boolean(goesOn);
      return pageOf({ ...result.answer, items: items.slice(0, size) }, hasNext);
    }
  }
}

/** Only the page before it leads to a page, so this walks there from the first. */
function* byCursor<Row>(ask: Ask<Row>, name: string, page: number): Loading<Row> {
  let position: Query = {};
  for (let number = 1; ; number += 1) {
    const result = yield* ask(position);
    if (!result.ok) return result;
    const { next = '', hasNext = false } = result.answer;
    const cursor = new URLSearchParams(next.split('?')[1]).get(name) ?? next;
    if (number === page) return pageOf(result.answer, hasNext);
    if (!hasNext || cursor === position[name]) return pageOf({ items: [] }, false);
    position = { [name]: cursor };
  }
}

/** One page of a list, counted from 1, such that the pages together hold every row once. */
export default function* loadPage<Row extends Item>(
  paging: Paging | false,
  page: number,
  ask: Ask<Row>,
): Loading<Row> {
  if (!paging) {
    const result = yield* ask({});
    if (!result.ok) return result;
    const { items, hasNext, total = items.length } = result.answer;
    if (hasNext ?? total > items.length) {
      return misfit('The back end sent a part of the list. Set the adapter’s `paging`.');
    }
    const end = page * PAGE_SIZE;
    return pageOf({ items: items.slice(end - PAGE_SIZE, end), total }, end < total);
  }

  const size = pageSizeOf(paging);
  // One row more than a page holds tells whether another page follows.
  const asked = 'offset' in paging ? Math.min(size + 1, paging.maxSize ?? Infinity) : size;
  const at = (position: Query) =>
    ask({ ...position, ...(paging.size && { [paging.size]: asked }) });
  if ('cursor' in paging) return yield* byCursor(at, paging.cursor, page);
  if ('offset' in paging) {
    return yield* byOffset((offset) => at({ [paging.offset]: offset }), (page - 1) * size, size);
  }
  const { page: name, first = 1 } = paging;
  return yield* byNumber((number) => at({ [name]: number - 1 + first }), page);
}
