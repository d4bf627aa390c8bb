import { dialectOf, pageSizeOf, type Described } from '../../app/shared/backEnd/dialect';
import type { Operation } from '../../app/shared/backEnd/types';
import type { FilteredQuery } from '../../app/shared/filteredQuery';
import isObject from '../../app/shared/isObject';
import { relationsOf } from '../../app/shared/resource';

type Json = Record<string, unknown>;

const OPERATIONS: Operation[] = ['list', 'create', 'get', 'update', 'remove'];

/** The adapter read backwards: it lets a mock understand the app's requests, and answer in kind. */
export function mockDialect(description: Described & { sortable: readonly string[] }) {
  const dialect = dialectOf(description);
  const { fields, fieldOf, paging, sort, search, filter, bodyAt, rowAt, rowsAt } = dialect;

  /** The operation that a request asks for, and the id in its path. */
  function match(method: string, path: string) {
    const asked = `${method} ${path}`.replace(/\/$/, '');
    for (const operation of OPERATIONS.filter((each) => dialect.can[each])) {
      const route = encodeURI(dialect.routeOf(operation).replace(/\/?(\?.*)?$/, '')).replace(
        '%20',
        ' ',
      );
      const [start = '', end] = route.split('%7Bid%7D');
      const id = end === undefined ? '' : asked.slice(start.length, asked.length - end.length);
      if (asked === start + id + (end ?? '') && !id.includes('/')) {
        return { operation, id: decodeURIComponent(id) || undefined };
      }
    }
    return undefined;
  }

  function readQuery(params: URLSearchParams): Omit<FilteredQuery, 'page'> {
    const isAsked = (order: string) => {
      const name = fieldOf(order.replace(/^-/, '')).name;
      const wanted = sort && Object.entries(sort(name, order.startsWith('-')));
      return wanted && wanted.every(([key, value]) => params.get(key) === String(value));
    };
    const orders = ['id', ...description.sortable].flatMap((field) => [`-${field}`, field]);
    const filters = fields.map(({ field, name }) => [field, filter && params.get(filter(name))]);
    return {
      sort: orders.find(isAsked) ?? '',
      q: search ? (params.get(search) ?? '') : '',
      filters: Object.fromEntries(filters.filter(([, value]) => value)) as Record<string, string>,
    };
  }

  function toPage(rows: Json[], params: URLSearchParams) {
    const headers = { 'X-Total-Count': String(rows.length) };
    if (!paging) return { json: rowsAt ? { [rowsAt]: rows } : rows, headers };
    const size = pageSizeOf(paging);
    const numberAt = (name: string) => Number(/^\d+$/.exec(params.get(name) ?? '') ?? 0);
    const start =
      'page' in paging
        ? Math.max(numberAt(paging.page) - (paging.first ?? 1), 0) * size
        : numberAt('offset' in paging ? paging.offset : paging.cursor);
    const items = rows.slice(start, start + size);
    const next = start + size < rows.length ? String(start + size) : null;
    const isBare = !rowsAt && !('cursor' in paging);
    return { json: isBare ? items : { [rowsAt ?? 'items']: items, next }, headers };
  }

  /** A request's body under our names. */
  function readBody(json: unknown): Json | undefined {
    const body = bodyAt && isObject(json) ? json[bodyAt] : json;
    if (!isObject(body)) return undefined;
    const values = fields
      .filter(({ name }) => Object.hasOwn(body, name))
      .map(({ field, name, read }) => [
        field,
        read && body[name] !== null ? read(body[name]) : body[name],
      ]);
    const rest = Object.entries(body).filter(([key]) => !fields.some(({ field }) => field === key));
    return { ...Object.fromEntries([...rest, ...values]), id: body[dialect.id] } as Json;
  }

  // Few back ends send a related row's name along, as ours does.
  const unsent = description.backEnd
    ? relationsOf(description.rules ?? {}).map(({ name }) => name)
    : [];

  const writeRow = (row: Json): Json =>
    Object.fromEntries(
      Object.entries(row)
        .filter(([key]) => !unsent.includes(key))
        .map(([key, value]) => {
          const { name, write } = fieldOf(key);
          return [key === 'id' ? dialect.id : name, write && value !== null ? write(value) : value];
        }),
    );

  const writeAnswer = (row: Json) => (rowAt ? { [rowAt]: writeRow(row) } : writeRow(row));

  const writeProblems = (problems: Json) =>
    Object.fromEntries(Object.entries(problems).map(([key, text]) => [fieldOf(key).name, text]));

  const keyField = fields.find(({ name }) => name === dialect.id)?.field;

  return { match, readQuery, toPage, readBody, writeRow, writeAnswer, writeProblems, keyField };
}
