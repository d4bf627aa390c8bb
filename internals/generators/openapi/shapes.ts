import { plain } from './json';
import type { Document } from './load';
import type { Operations } from './operations';
import { flatten, type Schema } from './schema';

/** Where app/api/rows.ts looks for a list's rows without being told. */
const USUAL_KEYS = ['items', 'data', 'results', 'content'];

const hasFields = (schema?: Schema) => Boolean(schema?.properties.size);

const hasId = ({ properties }: Schema) => ['id', '_id', 'uuid'].some((key) => properties.has(key));

/** The row in `{ data: row }` or `{ pet: row }`, and that key. */
function unwrap(document: Document, names: string[], schema?: Schema): [Schema?, string?] {
  if (!schema || hasId(schema)) return [schema];
  const isAlone = schema.properties.size === 1;
  const keys = [...schema.properties.keys()];
  const key = keys.find((each) =>
    (isAlone ? ['data', ...names] : names).map(plain).includes(plain(each)),
  );
  const wrapper = key ?? keys.find((each) => each === 'data' && keys.length <= 4 && !isAlone);
  const inner =
    wrapper === undefined ? undefined : flatten(document, schema.properties.get(wrapper));
  // Beside other keys, it could be a field that holds an object.
  return inner && hasFields(inner) && (isAlone || hasId(inner)) ? [inner, wrapper] : [schema];
}

/** The schema of a list's rows and their key, or nothing if the answer is no list. */
function rowsOf(
  document: Document,
  names: string[],
  answer?: Schema,
  depth = 0,
): [Schema?, string?] | undefined {
  const itemsOf = (list: Schema) => flatten(document, list.says.items);
  if (answer?.type === 'array') {
    const items = itemsOf(answer);
    return ['', 'object'].includes(items.type) ? [items] : undefined;
  }
  if (!answer || !hasFields(answer))
    return ['', 'object'].includes(answer?.type ?? '') ? [] : undefined;
  if (hasId(answer)) return undefined;

  const inner = [...answer.properties].map(
    ([key, node]) => [key, flatten(document, node)] as const,
  );
  const lists = inner.filter(([, each]) => each.type === 'array' && hasFields(itemsOf(each)));
  const named = lists.find(([key]) => [...USUAL_KEYS, ...names].map(plain).includes(plain(key)));
  const [key, list] = named ?? (lists.length === 1 ? lists[0] : undefined) ?? [];
  if (key !== undefined && list) return [itemsOf(list), USUAL_KEYS.includes(key) ? undefined : key];

  const [holder, deeper] = inner.find(([each]) => ['data', '_embedded'].includes(each)) ?? [];
  const [rows, rowsAt] = (deeper && depth === 0 && rowsOf(document, names, deeper, 1)) || [];
  return rows && (!rowsAt || holder === '_embedded') ? [rows] : undefined;
}

/** The schemas of a row as it comes, and as it is sent, each without what it is wrapped in. */
export function shapesOf(
  document: Document,
  { list, get, create, update }: Operations,
  names: string[],
) {
  const rows = list && rowsOf(document, names, list.answer);
  const answers = [get, create, update].map((each) => unwrap(document, names, each?.answer));
  const [got, rowAt] = answers.find(([schema]) => hasFields(schema)) ?? [];
  const [created, createdAt] = unwrap(document, names, create?.body);
  const [updated, updatedAt] = unwrap(document, names, update?.body);
  const [listed, rowsAt] = rows ?? [];
  const row = (hasFields(answers[0]?.[0]) ? [got] : [listed, got]).find(hasFields);
  return {
    isList: Boolean(rows),
    row,
    listed: [listed].find(hasFields),
    // A body that the file leaves open is taken to be like the other one, or like the row.
    created: [created, updated, row].find(hasFields),
    updated: [updated, created, row].find(hasFields),
    keys: { rowsAt, rowAt: rowAt === 'data' ? undefined : rowAt, bodyAt: createdAt ?? updatedAt },
  };
}

export type Shapes = ReturnType<typeof shapesOf>;

/** The property that is a row's id: the one that a row's path names, or else a usual one. */
export function idOf(
  { get, update, remove }: Operations,
  { row, listed, created }: Shapes,
  one: string,
) {
  const keys = [...((listed ?? row ?? created)?.properties.keys() ?? [])];
  const inPath =
    [get, remove, update].map((each) => /\{(.*)\}/.exec(each?.path ?? '')?.[1]).find(Boolean) ?? '';
  const stem = plain(inPath).replace(plain(one), '');
  const wanted = [
    plain(inPath),
    stem,
    'id',
    `${plain(one)}id`,
    'uuid',
    'pk',
    'slug',
    'key',
    'code',
    'name',
  ];
  const found = wanted.filter(Boolean).map((name) => keys.find((key) => plain(key) === name));
  // A file that does not describe its answers leaves only the guess.
  const isDescribed = Boolean(listed ?? row);
  if (!isDescribed) return keys.find((key) => plain(key) === plain(inPath)) ?? 'id';
  return keys.find((key) => key === inPath) ?? found.find(Boolean);
}
