import { PAGE_SIZE } from '../list';
import { traitsOf } from '../ruleTraits';
import type { Rules } from '../validation';
import { adapter } from '.';
import { builtIn } from './adapters';
import type { Operation, Overrides, Paging, Route } from './types';

/** A resource's description, or a relation's target. */
export interface Described {
  path: `/${string}`;
  rules?: Rules;
  backEnd?: Overrides;
}

export const pageSizeOf = ({ maxSize = PAGE_SIZE }: Paging) => Math.min(maxSize, PAGE_SIZE);

/** The project's adapter with a resource's overrides. The endpoints and the mock both go by this. */
export function dialectOf({ path, rules = {}, backEnd }: Described) {
  const given = { path, ...(backEnd ? adapter : builtIn), ...backEnd };
  const all = `${given.path}${given.pathEnd}` as const;
  const one = `${given.path}/{id}${given.pathEnd}` as const;
  const usual: Record<Operation, Route> = {
    list: `GET ${all}`,
    create: `POST ${all}`,
    get: `GET ${one}`,
    update: `${given.update} ${one}`,
    remove: `DELETE ${one}`,
  };

  function fieldOf(field: string) {
    const [rule, overrides] = [rules[field], given.fields?.[field]];
    const { target } = traitsOf(rule);
    return { field, rule, target, name: given.nameOf(field, Boolean(target)), ...overrides };
  }

  const can = Object.fromEntries(
    Object.entries({ ...usual, ...given.routes }).map(([name, route]) => [name, route !== false]),
  ) as Record<Operation, boolean>;

  return {
    ...given,
    isOwn: !backEnd,
    can,
    routeOf: (operation: Operation) =>
      (can[operation] ? { ...usual, ...given.routes } : usual)[operation] as Route,
    fieldOf,
    fields: Object.keys({ ...rules, ...given.fields }).map(fieldOf),
  };
}

export type Dialect = ReturnType<typeof dialectOf>;

export type DialectField = Dialect['fields'][number];
