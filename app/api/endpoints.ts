import { dialectOf, type Described, type Dialect } from 'shared/backEnd/dialect';
import type { Operation, Query } from 'shared/backEnd/types';
import type { FilteredQuery } from 'shared/filteredQuery';
import { sortOf } from 'shared/list';
import type { Id, Related } from 'shared/resource';
import type { Target } from 'shared/ruleTraits';
import { NEW } from 'utils/drafts';
import urlPart from 'utils/urlPart';
import type { Endpoint } from './endpoint';
import exactJson from './exactJson';
import type { Failure } from './failure';
import fromJson, { relatedFromJson } from './fromJson';
import { findRow, readBatch, readRow, type Batch } from './rows';
import { urlOf } from './send';
import { changesToJson, newRowToJson, wholeRowToJson } from './toJson';

/** The requests of a resource's sagas. To change one, spread the rest. */
export interface Endpoints<Row, Values> {
  /** `position` has the parameters that choose the page: see ./loadPage.ts. */
  list: (query: FilteredQuery, position: Query) => Endpoint<Batch<Row>>;
  get: (id: string) => Endpoint<Row>;
  /** `key` is the same for each try at one row. The row's id is `NEW` if the back end does not tell it. */
  create: (values: Values, key: string) => Endpoint<Row>;
  /** `row` is the saved one. */
  update: (row: Row, values: Values) => Endpoint<Row>;
  remove: (id: string) => Endpoint<null>;
  /** An action of your own, such as `pay`. It answers with the changed row. */
  act: (id: string, name: string) => Endpoint<Row>;
  /** The rows that a relation can refer to. */
  search: (target: Target, text: string, position: Query) => Endpoint<Batch<Related>>;
  getRelated: (target: Target, id: string) => Endpoint<Related>;
  /** Where the list is as CSV. Without it, there is no "Export". */
  exportUrl?: (query: FilteredQuery, decimal: 'comma' | 'point') => string;
  /** The back end refuses a save from an older `version`. Otherwise the saga compares first. */
  checksVersion?: boolean;
}

type Json = Record<string, unknown>;

/** What a bare 409 means, where it cannot be about someone else's edit. */
const CONFLICTS: Partial<Record<Operation, string>> = { create: 'duplicate', remove: 'in_use' };

/** A write may be answered with a word such as "Deleted". A page of HTML still means the wrong server. */
const jsonOrNothing = {
  ...exactJson,
  parse: (text: string) => (/^[[{<]/.test(text) ? exactJson.parse(text) : null),
};

function requestOf(dialect: Dialect, operation: Operation, id?: Id) {
  const [method, path = ''] = dialect.routeOf(operation).split(/ (.*)/);
  const ourName = (name: string) =>
    dialect.fields.find((each) => each.name === name)?.field ?? name;
  const renamed = <Value>(byName: Partial<Record<string, Value>>) =>
    Object.fromEntries(Object.entries(byName).map(([name, value]) => [ourName(name), value]));

  return {
    ...({ method, path: path.replace('{id}', () => urlPart(id)) } as Endpoint<never>),
    ...(!dialect.isOwn && { json: jsonOrNothing }),
    ...(id !== undefined && { codes: { 404: 'not_found' } }),
    explain: ({ fields, fieldDetails, ...rest }: Failure) =>
      ({
        ...rest,
        ...(rest.code === 'conflict' && { code: CONFLICTS[operation] ?? rest.code }),
        ...(fields && { fields: renamed(fields) }),
        ...(fieldDetails && { fieldDetails: renamed(fieldDetails) }),
      }) as Failure,
  };
}

function listOf<Item>(
  dialect: Dialect,
  query: Omit<FilteredQuery, 'page'>,
  position: Query,
  toItem: (json: unknown) => Item,
): Endpoint<Batch<Item>> {
  const { sort, search, filter, fieldOf, rowsAt } = dialect;
  const { column, isDescending } = sortOf({ ...query, page: 1 });
  const filters = Object.entries(query.filters ?? {}).flatMap(([field, value]) =>
    filter ? [[filter(fieldOf(field).name), value] as const] : [],
  );
  const sortedBy = column === 'id' ? dialect.id : fieldOf(column).name;
  return {
    ...requestOf(dialect, 'list'),
    query: {
      ...Object.fromEntries(filters),
      ...(sort && query.sort && sort(sortedBy, isDescending)),
      ...(search && { [search]: query.q }),
      ...position,
    },
    parse: (json, headers) => readBatch({ json, headers, rowsAt }, toItem),
  };
}

/** The usual REST collection, in the dialect that app/shared/backEnd and the description give. */
export function restEndpoints<Row extends Values & { id: Id }, Values extends Json>(
  description: Described,
): Endpoints<Row, Values> {
  const dialect = dialectOf(description);
  const { id: idName, bodyAt, rowAt, neverSent = [], patchType } = dialect;
  const parse = (json: unknown) => fromJson(dialect, json) as unknown as Row;
  const wrapped = (body: Json) => (bodyAt ? { [bodyAt]: body } : body);
  /** Not every back end answers a write with the row. */
  const parseOr = (json: unknown, sent: Json) => parse(findRow(json, idName, rowAt) ?? sent);

  return {
    list: (query, position) => listOf(dialect, query, position, parse),
    get: (id) => ({
      ...requestOf(dialect, 'get', id),
      // FastAPI refuses an id of the wrong form with a 422.
      codes: { 404: 'not_found', 422: 'not_found' },
      parse,
    }),
    create(values, key) {
      const body = newRowToJson(dialect, values);
      return {
        ...requestOf(dialect, 'create'),
        ...(dialect.hasIdempotencyKeys && { headers: { 'Idempotency-Key': key } }),
        body: wrapped(body),
        parse(json, headers) {
          const id = /([^/]+)\/?$/.exec(headers.get('Location') ?? '')?.[1] ?? NEW;
          return parseOr(json, { [idName]: decodeURIComponent(id), ...body });
        },
      };
    },
    update(row, values) {
      const request = requestOf(dialect, 'update', row.id);
      const isPatch = request.method === 'PATCH';
      const whole = wholeRowToJson(dialect, row, values);
      const allowed = Object.entries(whole).filter(([name]) => !neverSent.includes(name));
      return {
        ...request,
        ...(isPatch && patchType && { headers: { 'Content-Type': patchType } }),
        body: wrapped(isPatch ? changesToJson(dialect, row, values) : Object.fromEntries(allowed)),
        parse: (json) => parseOr(json, whole),
      };
    },
    remove: (id) => requestOf(dialect, 'remove', id),
    act: (id, name) => ({
      ...requestOf(dialect, 'get', id),
      method: 'POST',
      path: `${dialect.path}/${urlPart(id)}/${name}${dialect.pathEnd}`,
      parse,
    }),
    search: (target, q, position) =>
      listOf(dialectOf(target), { q, sort: '' }, position, (json) => relatedFromJson(target, json)),
    getRelated: (target, id) => ({
      ...requestOf(dialectOf(target), 'get', id),
      parse: (json) => relatedFromJson(target, json),
    }),
  };
}

/** For our own API, whose JSON needs no converting, and which can do more. */
export function ownEndpoints<Row extends Values & { id: Id }, Values extends Json>(
  path: Described['path'],
): Endpoints<Row, Values> {
  const usual = restEndpoints<Row, Values>({ path });
  const dialect = dialectOf({ path });
  const parse = readRow<Row>;
  return {
    ...usual,
    checksVersion: true,
    list: (query, position) => listOf(dialect, query, position, parse),
    get: (id) => ({ ...usual.get(id), parse }),
    create: (values, key) => ({ ...usual.create(values, key), body: values, parse }),
    update: (row, values) => ({ ...usual.update(row, values), body: { ...row, ...values }, parse }),
    act: (id, name) => ({ ...usual.act(id, name), parse }),
    search(target, text, position) {
      const endpoint = usual.search(target, text, position);
      return { ...endpoint, query: { ...endpoint.query, sort: target.title, exact_first: true } };
    },
    exportUrl: ({ filters, q, sort }, decimal) =>
      urlOf({ path: `${path}/export.csv`, query: { ...filters, q, sort, decimal_mark: decimal } }),
  };
}
