import isObject from 'shared/isObject';
import { PAGE_SIZE, type PageOf } from 'shared/list';

type Json = Record<string, unknown>;

/** The row in an answer, bare or under a key such as `data`. `id` is the name of its id. */
export function findRow(json: unknown, id: string, key = 'data') {
  const row = isObject(json) && !(id in json) ? json[key] : json;
  return isObject(row) && ['number', 'string'].includes(typeof row[id]) ? row : undefined;
}

/** A row from a back end that is not ours, bare or as `{ data: row }`. Throws if it has no `id`. */
export function readRow<Row extends { id: number | string }>(json: unknown): Row {
  const row = findRow(json, 'id');
  if (row) return row as unknown as Row;
  throw new Error('The answer is not a row with an id.');
}

/** What one answer holds of a list. What the back end does not say is left out. */
export interface Batch<Item> extends Omit<PageOf<Item>, 'hasNext'> {
  hasNext?: boolean;
  /** How many pages there are. */
  pages?: number;
  /** The link to the next page, or its cursor. */
  next?: string;
  isFirst?: boolean;
}

function rowsIn(json: unknown): unknown[] | undefined {
  if (!isObject(json)) return Array.isArray(json) ? json : undefined;
  const embedded = isObject(json._embedded) ? Object.values(json._embedded) : [];
  const places = [json.items, json.data, json.results, json.content, ...embedded];
  return places.find(Array.isArray) ?? rowsIn(json.data);
}

/** The first of `keys` that the body has, at its top or where back ends keep such facts. */
function factIn(body: Json, keys: string) {
  const meta = isObject(body.meta) ? body.meta : {};
  const places = [body, meta, meta.pagination, body.pagination, body.page, body.links, body.data];
  const facts = places.filter(isObject).flatMap((at) => keys.split(' ').map((key) => at[key]));
  return facts.find((fact) => fact !== undefined);
}

const countOf = (fact: unknown) => (/^\d+$/.test(String(fact)) ? Number(fact) : undefined);

/** Reads the list shapes of json-server, Django, Laravel, Spring, FastAPI and their like. */
export function readBatch<Item>(
  { json, headers, rowsAt }: { json: unknown; headers: Headers; rowsAt?: string },
  toItem: (json: unknown) => Item,
): Batch<Item> {
  const body = isObject(json) ? json : {};
  const fact = (keys: string) => factIn(body, keys);
  const total = countOf(
    headers.get('X-Total-Count') ??
      fact('total totalElements totalItems totalCount total_count count') ??
      body.items,
  );
  // Spring leaves an empty `_embedded` out.
  const rows = rowsIn(rowsAt ? body[rowsAt] : json) ?? (total === 0 ? [] : undefined);
  if (!rows)
    throw new Error('The answer has no list of rows. `rowsAt` in backEnd.ts names its key.');

  const link = headers.get('Link') ?? '';
  const next = /page=|cursor=/.test(link)
    ? (/<([^>]*)>[^,<]*rel="?next/.exec(link)?.[1] ?? null)
    : fact('next next_page_url next_cursor nextCursor next_page_token nextPageToken');
  const more = fact('hasNext has_next hasMore has_more') ?? next;
  const hasNext = more === undefined ? undefined : Boolean(more);
  // Without a word on the next page, `count` may be that of this page's rows alone.
  const isDoubtful = hasNext === undefined && body.count === rows.length;

  return {
    items: rows.map((row) => toItem(row)),
    hasNext,
    ...(total !== undefined && total >= rows.length && !isDoubtful && { total }),
    ...(body.isTotalCapped === true && { isTotalCapped: true }),
    pages: countOf(fact('last_page pages totalPages total_pages')),
    next: typeof next === 'string' ? next : undefined,
    isFirst: typeof body.first === 'boolean' ? body.first : undefined,
  };
}

/** A page from one request. Where the back end does not say whether more follow, this has to guess. */
export function readPage<Row>(
  { json, headers, page }: { json: unknown; headers: Headers; page: number },
  toRow: (json: unknown) => Row,
): PageOf<Row> {
  const { items, hasNext, total, isTotalCapped, pages } = readBatch({ json, headers }, toRow);
  const { length } = items;
  const isLast = length === 0 || (page - 1) * PAGE_SIZE + length === total;
  const guess = total === undefined ? length === PAGE_SIZE : !isLast;
  return { items, hasNext: hasNext ?? (pages ? page < pages : guess), total, isTotalCapped };
}
