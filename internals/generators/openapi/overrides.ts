import type { Adapter, Operation as Name } from '../../entries/backEnd';
import { quote } from '../format';
import type { Mapped } from './fields';
import { blankOf } from './properties';
import type { Api } from './usable';

/** By its key, the code of each value. What is undefined is left out. */
export type Code = Record<string, string | undefined>;

export function objectOf(code: Code) {
  const entries = Object.entries(code).filter(([, value]) => value !== undefined);
  // In a literal, a plain `__proto__` would not be a key.
  const keyOf = (key: string) => (key === '__proto__' ? `[${quote(key)}]` : quote(key));
  return entries.length > 0
    ? `{ ${entries.map(([key, value]) => `${keyOf(key)}: ${value}`).join()} }`
    : undefined;
}

const literal = (value: unknown) => (value === undefined ? undefined : quote(value));

const sorted = (value: unknown) =>
  JSON.stringify(value, typeof value === 'object' && value ? Object.keys(value).sort() : undefined);

/** The code of `value`, unless the adapter says the same. */
export const unless = (usual: unknown, value: unknown) =>
  sorted(usual) === sorted(value) ? undefined : literal(value);

interface Place {
  pagesPath: string;
  /** Of the rows, below `/api`. */
  path: string;
  toOurs: (path: string) => string;
}

/** `path`, `pathEnd` and `update` as far as they describe the operations, and `routes` for the rest. */
export function routeOverrides(
  adapter: Adapter,
  { operations, search }: Api,
  { pagesPath, path, toOurs }: Place,
): Code {
  const { list, create, get, update } = operations;
  const pathEnd = (get ?? list ?? create)?.path.endsWith('/') ? '/' : '';
  const method = update && update.method !== 'POST' ? update.method : adapter.update;
  const [all, one] = [path + pathEnd, `${path}/{id}${pathEnd}`];
  const usual: Record<Name, string> = {
    list: `GET ${all}`,
    get: `GET ${one}`,
    create: `POST ${all}`,
    update: `${method} ${one}`,
    remove: `DELETE ${one}`,
  };
  const routes = Object.entries(usual).map(([name, route]) => {
    const found = operations[name as Name];
    const at =
      found && toOurs(found.path).replace(/\{.*\}/, '{id}') + (name === 'list' ? search : '');
    return [name, unless(route, found ? `${found.method} ${at}` : false)] as const;
  });
  return {
    path: unless(pagesPath, path),
    pathEnd: unless(adapter.pathEnd, pathEnd),
    update: unless(adapter.update, method),
    routes: objectOf(Object.fromEntries(routes)),
  };
}

/** What a row is wrapped in, and what a write has to add or leave out. */
export function bodyOverrides(adapter: Adapter, api: Api): Code {
  const { create, update } = api.operations;
  const takesKeys = create?.parameters.some(({ name }) => /^idempotency-key$/i.test(name));
  const isMergePatch = update?.bodyType?.includes('merge-patch');
  const neverSent = api.properties
    .filter(({ inUpdate, kind }) => !inUpdate || kind === 'an upload')
    .map(({ name }) => name)
    .filter((name) => name !== api.id || update?.path.includes('{'));
  const sendsAll = update && update.method !== 'PATCH';
  return {
    hasIdempotencyKeys: create && unless(adapter.hasIdempotencyKeys, takesKeys),
    patchType: isMergePatch ? literal('application/merge-patch+json') : undefined,
    ...Object.fromEntries(Object.entries(api.keys).map(([name, key]) => [name, literal(key)])),
    createWith: objectOf(
      Object.fromEntries(api.blanks.map((each) => [each.name, literal(blankOf(each))])),
    ),
    neverSent: sendsAll && neverSent.length > 0 ? literal(neverSent) : undefined,
  };
}

/** What a text or a select has to be sent as when it is cleared. Undefined for any other field. */
function emptyTextOf({ field, property: { schema } }: Mapped) {
  if (!field.isOptional || field.isReadOnly) return undefined;
  if (field.type === 'option') return schema.listsBlank && !schema.isNullable ? '' : null;
  const isText = ['string', 'text', 'email', 'url'].includes(field.type);
  return isText ? (schema.isNullable ? null : '') : undefined;
}

/** `fields`, and the `emptyText` that leaves the fewest of them with an `empty` of their own. */
export function fieldOverrides(adapter: Adapter, mapped: Mapped[]): Code {
  const count = (empty: unknown) => mapped.filter((each) => emptyTextOf(each) === empty).length;
  const other = adapter.emptyText === '' ? null : '';
  const emptyText = count(other) > count(adapter.emptyText) + 1 ? other : adapter.emptyText;

  const entries = mapped.map((each) => {
    const { field, property, kind } = each;
    // Left out of a new row, it would be missed, or get its default.
    const isExpected = property.isRequired || field.initial !== undefined;
    const needsNull = property.schema.isNullable && property.inCreate && isExpected;
    const code = objectOf({
      name: unless(adapter.nameOf(field.name, Boolean(field.target)), property.name),
      empty: needsNull ? 'null' : unless(emptyText, emptyTextOf(each)),
      only: literal(field.only),
      read: kind.read,
      write: kind.write,
    });
    // It has no rule, so only this entry makes the adapter convert its name.
    const isRenamed = field.isReadOnly && field.name !== property.name;
    return [field.name, code ?? (isRenamed ? '{}' : undefined)] as const;
  });
  return {
    emptyText: unless(adapter.emptyText, emptyText),
    fields: objectOf(Object.fromEntries(entries)),
  };
}
