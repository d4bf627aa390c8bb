import { optionsOf } from '../../app/shared/fields';
import isObject from '../../app/shared/isObject';
import {
  foldCase,
  PAGE_SIZE,
  readListQuery,
  searchTextOf,
  sortOf,
  type ListColumns,
} from '../../app/shared/list';
import { createCheck, type Rules } from '../../app/shared/validation';

type Row = Record<string, unknown> & { id: number; version: number };

export interface MockOptions extends ListColumns {
  rules: Rules;
  /** What it starts with. They are numbered from 1. */
  rows?: readonly object[];
}

export interface MockRequest {
  method: string;
  /** What follows the collection's path, or nothing. */
  id?: string;
  search: string;
  body?: unknown;
  idempotencyKey?: string | null;
}

interface MockAnswer {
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
  const creates = new Map<string, { id: number; version: number; sent: string }>();
  let lastId = 0;

  function store(values: object, old?: Row) {
    const row = { ...values, id: old?.id ?? (lastId += 1), version: (old?.version ?? 0) + 1 };
    rows.set(String(row.id), row);
    return row;
  }

  function list(search: string): MockAnswer {
    const query = readListQuery(search, options);
    const { column, isDescending } = sortOf(query);
    const declared = options.rules[column] && optionsOf(options.rules[column]);
    const rank = (value: unknown) => declared?.indexOf(value as string) ?? value;
    const found = [...rows.values()]
      .filter((row) => searchTextOf(row, options).includes(foldCase(query.q)))
      .sort((a, b) => compare(rank(a[column]), rank(b[column])));
    if (isDescending) found.reverse();
    const json = found.slice((query.page - 1) * PAGE_SIZE, query.page * PAGE_SIZE);
    return { status: 200, json, headers: { 'X-Total-Count': String(found.length) } };
  }

  function save({ body, idempotencyKey: key }: MockRequest, old?: Row): MockAnswer {
    if (!isObject(body)) return refusal(400, 'invalid_json');
    const checked = check(body);
    if (!checked.ok) return refusal(422, 'invalid_fields', { fields: checked.problems });
    if (old && 'version' in body && body.version !== old.version) return refusal(409, 'conflict');

    if (old) return { status: 200, json: store(checked.values, old) };

    // A repeat corrects the row that it made, unless that has been edited since.
    const [first, sent] = [creates.get(key ?? ''), JSON.stringify(checked.values)];
    const made = rows.get(String(first?.id));
    if (made && first?.sent === sent) return { status: 200, json: made };
    const corrected = made?.version === first?.version ? made : undefined;
    const row = store(checked.values, corrected);
    if (key) creates.set(key, { id: row.id, version: row.version, sent });
    return { status: corrected ? 200 : 201, json: row };
  }

  function answer(request: MockRequest): MockAnswer {
    const { method, id } = request;
    if (!id && method === 'GET') return list(request.search);
    if (!id && method === 'POST') return save(request);

    const row = rows.get(id ?? '');
    if (!row) return refusal(404, 'not_found');
    if (method === 'GET') return { status: 200, json: row };
    if (method === 'PUT') return save(request, row);
    if (method !== 'DELETE') return refusal(405, 'bad_request');
    rows.delete(String(row.id));
    return { status: 204 };
  }

  options.rows?.forEach((values) => store(values));
  return { rows, answer, store };
}
