import type { FilteredQuery } from 'shared/filteredQuery';
import { PAGE_SIZE, type PageOf } from 'shared/list';
import { toRelated, type Id, type Related } from 'shared/resource';
import type { Target } from 'shared/ruleTraits';
import urlPart from 'utils/urlPart';
import type { Endpoint } from './endpoint';
import { readPage, readRow } from './rows';
import { urlOf } from './send';

/** All that a resource's sagas know about its back end. To change one, spread the rest. */
export interface Endpoints<Row, Values> {
  list: (query: FilteredQuery) => Endpoint<PageOf<Row>>;
  get: (id: string) => Endpoint<Row>;
  /** `key` is the same for each try at one row. */
  create: (values: Values, key: string) => Endpoint<Row>;
  update: (row: Row) => Endpoint<Row>;
  remove: (id: string) => Endpoint<null>;
  /** An action of your own, such as `pay`. It answers with the changed row. */
  act: (id: string, name: string) => Endpoint<Row>;
  /** The rows that a relation can refer to. */
  search: (target: Target, text: string, page: number) => Endpoint<PageOf<Related>>;
  getRelated: (target: Target, id: string) => Endpoint<Related>;
  /** Where the list is as CSV. Without it, there is no "Export". */
  exportUrl?: (query: FilteredQuery, decimal: 'comma' | 'point') => string;
  /** The back end refuses a save from an older `version`. Otherwise the saga compares first. */
  checksVersion?: boolean;
}

type Path = Target['path'];

interface Conversions<Row, Values> {
  fromJson?: (json: unknown) => Row;
  toJson?: (values: Values) => object;
}

const at = (path: Path, id: Id) =>
  ({ path: `${path}/${urlPart(id)}`, codes: { 404: 'not_found' } }) as const;

const pageAt = <Item>(
  path: Path,
  { filters, ...query }: FilteredQuery,
  toItem: (json: unknown) => Item,
): Endpoint<PageOf<Item>> => ({
  method: 'GET',
  path,
  query: { ...filters, ...query, per_page: PAGE_SIZE },
  parse: (json, headers) => readPage({ json, headers, page: query.page }, toItem),
});

/** The usual REST collection at `path`. */
export function restEndpoints<Row extends Values & { id: Id }, Values extends object>(
  path: Path,
  { fromJson = readRow, toJson = (values) => values }: Conversions<Row, Values> = {},
): Endpoints<Row, Values> {
  const relatedOf = (target: Target) => (json: unknown) => toRelated(readRow(json), target);
  return {
    list: (query) => pageAt(path, query, fromJson),
    get: (id) => ({ method: 'GET', ...at(path, id), parse: fromJson }),
    create: (values, key) => ({
      method: 'POST',
      path,
      headers: { 'Idempotency-Key': key },
      body: toJson(values),
      parse: fromJson,
    }),
    update: (row) => ({
      method: 'PUT',
      ...at(path, row.id),
      body: toJson(row),
      parse: (json) => (json === null ? row : fromJson(json)),
    }),
    remove: (id) => ({ method: 'DELETE', ...at(path, id) }),
    act: (id, name) => ({ method: 'POST', path: `${at(path, id).path}/${name}`, parse: fromJson }),
    search: (target, q, page) =>
      pageAt(target.path, { q, page, sort: target.title ?? '' }, relatedOf(target)),
    getRelated: (target, id) => ({
      method: 'GET',
      ...at(target.path, id),
      parse: relatedOf(target),
    }),
  };
}

/** The same, with what our own API can do beyond it. */
export function ownEndpoints<Row extends Values & { id: Id }, Values extends object>(
  path: Path,
): Endpoints<Row, Values> {
  const usual = restEndpoints<Row, Values>(path);
  return {
    ...usual,
    checksVersion: true,
    search(target, text, page) {
      const endpoint = usual.search(target, text, page);
      return { ...endpoint, query: { ...endpoint.query, exact_first: true } };
    },
    exportUrl: ({ filters, q, sort }, decimal) =>
      urlOf({ path: `${path}/export.csv`, query: { ...filters, q, sort, decimal_mark: decimal } }),
  };
}
