import type { Adapter, Operation as Name } from '../../entries/backEnd';
import { quote } from '../format';
import type { Mapped } from './fields';
import type { Operations } from './operations';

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

export const literal = (value: unknown) =>
  value === undefined
    ? undefined
    : JSON.stringify(value).replace(/"(?:[^"\\]|\\.)*"/g, (text) =>
        quote(JSON.parse(text) as string),
      );

const sorted = (value: unknown) =>
  JSON.stringify(value, typeof value === 'object' && value ? Object.keys(value).sort() : undefined);

/** The code of `value`, unless the adapter says the same. */
export const unless = (usual: unknown, value: unknown) =>
  sorted(usual) === sorted(value) ? undefined : literal(value);

/** `path`, `pathEnd` and `update` as far as they describe the operations, and `routes` for the rest. */
export function routeOverrides(
  adapter: Adapter,
  operations: Operations,
  {
    pagesPath,
    path,
    toOurs,
    search,
  }: { pagesPath: string; path: string; toOurs: (path: string) => string; search: string },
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

/** What is sent for a cleared field, unless the adapter does that anyway. */
function emptyOf(adapter: Adapter, { field, property }: Mapped) {
  const { schema, isRequired, inCreate } = property;
  if (!field.isOptional || field.isReadOnly) return undefined;
  if (schema.isNullable && isRequired && inCreate) return 'null';
  const isText = ['string', 'text', 'email', 'url', 'option'].includes(field.type);
  const wanted = schema.isNullable || schema.type !== 'string' ? null : '';
  return isText ? unless(adapter.emptyText, wanted) : undefined;
}

export function fieldOverrides(adapter: Adapter, mapped: Mapped[]) {
  const entries = mapped.map((each) => {
    const { field, property, kind } = each;
    const code = objectOf({
      name: unless(adapter.nameOf(field.name, Boolean(field.target)), property.name),
      empty: emptyOf(adapter, each),
      only: literal(field.only),
      read: kind.read,
      write: kind.write,
    });
    // It has no rule, so only this entry makes the adapter convert its name.
    const isRenamed = field.isReadOnly && field.name !== property.name;
    return [field.name, code ?? (isRenamed ? '{}' : undefined)] as const;
  });
  return objectOf(Object.fromEntries(entries));
}
