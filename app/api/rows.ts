import isObject from 'shared/isObject';
import { PAGE_SIZE, type PageOf } from 'shared/list';

/** A row from a back end that is not ours, bare or as `{ data: row }`. Throws if it has no `id`. */
export function readRow<Row extends { id: number | string }>(json: unknown): Row {
  const row = isObject(json) && !('id' in json) ? json.data : json;
  if (isObject(row) && ['number', 'string'].includes(typeof row.id)) return row as unknown as Row;
  throw new Error('The answer is not a row with an id.');
}

/**
 * A page of rows from a back end that is not ours: an array, bare or under a usual name. Whether
 * more follow is read from a total or from a link to the next page, or else taken from a full page.
 */
export function readPage<Row>(
  { json, headers, page }: { json: unknown; headers: Headers; page: number },
  toRow: (json: unknown) => Row,
): PageOf<Row> {
  const body = isObject(json) ? json : {};
  const rows = [json, body.items, body.data, body.results, body.content].find(Array.isArray);
  if (!rows) throw new Error('The answer has no list of rows.');

  const items = rows.map((row) => toRow(row));
  const link = headers.get('Link');
  const total = Number(
    headers.get('X-Total-Count') ?? body.total ?? body.totalElements ?? body.count ?? NaN,
  );

  function hasNext() {
    if ('next' in body || 'hasNext' in body) return Boolean(body.next ?? body.hasNext);
    if (link?.includes('page=')) return /rel="?next/.test(link);
    return total ? page * PAGE_SIZE < total : items.length === PAGE_SIZE;
  }
  return {
    items,
    hasNext: hasNext(),
    ...(total >= items.length && { total }),
    ...(body.isTotalCapped === true && { isTotalCapped: true }),
  };
}
