import * as Immutable from 'immutable';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Lets the caller swap a value, or a map entry's value, before it is written. */
type Replacer = (key: string, value: unknown) => unknown;

const TAG = '$type';

// Immutable's own guard would type the fields as `any`.
const isRecord = (value: unknown): value is Immutable.Record<object> => Immutable.isRecord(value);

function collectionType(value: Immutable.Collection<unknown, unknown>) {
  if (Immutable.isKeyed(value)) return Immutable.isOrderedMap(value) ? 'OrderedMap' : 'Map';
  if (Immutable.isSet(value)) return Immutable.isOrderedSet(value) ? 'OrderedSet' : 'Set';
  return 'List';
}

function isPlain(value: object) {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Turns state into JSON that `deserialize` turns back, Immutable's types and dates included. */
export function serialize(root: unknown, replace: Replacer = (_key, value) => value): Json {
  const ancestors = new Set<unknown>();

  function visit(original: unknown, key = ''): Json {
    const value = replace(key, original);
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
      return value;
    }
    if (typeof value !== 'object' || value === null || ancestors.has(value)) return null;

    ancestors.add(value);
    const json = visitObject(value);
    ancestors.delete(value);
    return json;
  }

  const visitFields = (fields: object) =>
    Object.fromEntries(
      Object.entries(fields)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => [key, visit(value, key)]),
    );

  function visitObject(value: object): Json {
    if (Array.isArray(value)) return value.map((item) => visit(item));
    if (value instanceof Date) return { [TAG]: 'Date', value: value.toJSON() };
    if (value instanceof Error) return visitFields({ name: value.name, message: value.message });
    if (isRecord(value)) {
      // The defaults decide what `delete` and `clear` go back to.
      const defaults = visitFields(value.clear().toObject());
      return { [TAG]: 'Record', value: visitFields(value.toObject()), defaults };
    }
    if (Immutable.isCollection(value)) {
      const items = Immutable.isKeyed(value)
        ? [...value].map(([key, item]) => [visit(key), visit(item, String(key))])
        : [...value].map((item) => visit(item));
      return { [TAG]: collectionType(value), value: items };
    }
    // Anything else with a class (an event, a DOM node) is no state, and may be vast.
    if (!isPlain(value)) return null;
    return TAG in value ? { [TAG]: 'Object', value: visitFields(value) } : visitFields(value);
  }

  return visit(root);
}

const reviveFields = (fields: unknown): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(fields as object).map(([key, value]) => [key, deserialize(value)]),
  );

export function deserialize(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(deserialize);
  if (!(TAG in json)) return reviveFields(json);

  const { [TAG]: type, value, defaults } = json as Record<string, unknown>;
  const items = () => deserialize(value) as [unknown, unknown][];
  switch (type) {
    case 'Object':
      return reviveFields(value);
    case 'Date':
      return new Date(String(value));
    case 'Record': {
      const values = reviveFields(value);
      const blanks = Object.fromEntries(Object.keys(values).map((key) => [key, undefined]));
      return Immutable.Record({ ...blanks, ...reviveFields(defaults) })(values);
    }
    case 'List':
      return Immutable.List(items());
    case 'Map':
      return Immutable.Map(items());
    case 'OrderedMap':
      return Immutable.OrderedMap(items());
    case 'Set':
      return Immutable.Set(items());
    case 'OrderedSet':
      return Immutable.OrderedSet(items());
    default:
      throw new Error(`Unknown ${TAG} "${String(type)}".`);
  }
}
