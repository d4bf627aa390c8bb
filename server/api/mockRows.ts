import { optionsOf } from '../../app/shared/fields';
import { readFilteredQuery } from '../../app/shared/filteredQuery';
import isObject from '../../app/shared/isObject';
import { foldCase, PAGE_SIZE, searchTextOf, sortOf } from '../../app/shared/list';
import type { Description, Id } from '../../app/shared/resource';
import { createCheck } from '../../app/shared/validation';
import { mockRelations, type MockTable } from './mockRelations';

type Row = Record<string, unknown> & { id: Id; version: number };

export interface MockOptions extends Omit<Description, 'path'> {
  path?: string;
  /** The mocks that can refer to each other. This one adds itself. */
  tables?: MockTable[];
  /** What it starts with. They are numbered from 1. */
  rows?: readonly object[];
  /** The field that is a row's id too, such as a slug. */
  keyField?: string;
}

export interface MockRequest {
  method: string;
  /** What follows the collection's path, or nothing. */
  id?: string;
  search: string;
  body?: unknown;
  idempotencyKey?: string | null;
}

export interface MockAnswer {
  status: number;
  json?: unknown;
  headers?: Record<string, string>;
}

const refusal = (status: number, code: string, more = {}) => ({ status, json: { code, ...more } });

function compare(a: unknown, b: unknown) {
  if (typeof a === 'string' && typeof b === 'string') return a.localeCompare(b);
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  return Number(a) - Number(b);
}

/** A plain REST collection in memory, for development and for tests. */
export function mockRows(options: MockOptions) {
  const check = createCheck(options.rules);
  const rows = new Map<string, Row>();
  const creates = new Map<string, { id: Id; version: number; sent: string }>();
  let lastId = 0;
  // Another back end's rows may have a field of that name.
  const isVersioned = !('version' in options.rules);

  const { tables = [] } = options;
  const table = { ...options, rows };
  tables.push(table);
  const { problemsOf, withNames, usedBy } = mockRelations(table, tables);
  const found = (row: Row, status = 200) => ({ status, json: withNames(row) });

  function store(values: object, old?: Row) {
    const key = Reflect.get(values, options.keyField ?? '') as Id | undefined;
    const version = (old?.version ?? 0) + 1;
    const row = {
      version,
      ...values,
      id: key ?? old?.id ?? (lastId += 1),
      ...(isVersioned && { version }),
    };
    if (old && old.id !== row.id) rows.delete(String(old.id));
    rows.set(String(row.id), row);
    return row;
  }

  /** The rows of all pages. */
  function matching(search: string) {
    const query = readFilteredQuery(search, options);
    const { column, isDescending } = sortOf(query);
    const declared = options.rules[column] && optionsOf(options.rules[column]);
    const rank = (value: unknown) => declared?.indexOf(value as string) ?? value;
    const filters = Object.entries(query.filters ?? {});
    const all = [...rows.values()]
      .filter((row) => filters.every(([name, value]) => String(row[name]) === value))
      .filter((row) => searchTextOf(row, options).includes(foldCase(query.q)))
      .sort((a, b) => compare(rank(a[column]), rank(b[column])));
    return (isDescending ? all.reverse() : all).map(withNames);
  }

  function list(search: string): MockAnswer {
    const [all, { page }] = [matching(search), readFilteredQuery(search, options)];
    const json = all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    return { status: 200, json, headers: { 'X-Total-Count': String(all.length) } };
  }

  function save({ body, idempotencyKey: key }: MockRequest, old?: Row): MockAnswer {
    if (!isObject(body)) return refusal(400, 'invalid_json');
    const checked = check(body);
    if (!checked.ok) return refusal(422, 'invalid_fields', { fields: checked.problems });
    const isStale = old && isVersioned && 'version' in body && body.version !== old.version;
    if (isStale) return refusal(409, 'conflict');

    // A repeat corrects the row that it made, unless that has been edited since.
    const [first, sent] = [creates.get(key ?? ''), JSON.stringify(checked.values)];
    const made = old ? undefined : rows.get(String(first?.id));
    if (made && first?.sent === sent) return found(made);
    const replaced = old ?? (made?.version === first?.version ? made : undefined);

    const fields = { ...options.check?.(checked.values), ...problemsOf(checked.values, replaced) };
    if (Object.keys(fields).length > 0) return refusal(422, 'invalid_fields', { fields });
    const row = store(checked.values, replaced);
    if (key && !old) creates.set(key, { id: row.id, version: row.version, sent });
    return found(row, replaced ? 200 : 201);
  }

  function answer(request: MockRequest): MockAnswer {
    const { method, id } = request;
    if (!id && method === 'GET') return list(request.search);
    if (!id && method === 'POST') return save(request);

    const row = rows.get(id ?? '');
    if (!row) return refusal(404, 'not_found');
    if (method === 'GET') return found(row);
    if (method === 'PUT') return save(request, row);
    if (method !== 'DELETE') return refusal(405, 'bad_request');
    if (usedBy(row)) return refusal(409, 'in_use', { usedBy: usedBy(row) });
    rows.delete(String(row.id));
    return { status: 204 };
  }

  options.rows?.forEach((values) => store(values));
  return { rows, answer, store, matching };
}
