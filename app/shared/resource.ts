import type { Overrides } from './backEnd/types';
import type { ListColumns } from './list';
import { traitsOf, type Target } from './ruleTraits';
import type { Problems, Rules, ValuesOf } from './validation';

export type Id = number | string;

export type Permission = 'read' | 'create' | 'update' | 'remove';

/** A row has `_denied` if there is something that the user may not do with it. No field has that name. */
export const isDenied = (row: object, permission: Permission) =>
  (row as { _denied?: Permission[] })._denied?.includes(permission) ?? false;

/** What the pages and the server both know about a resource. `ReadOnly` names columns that have no rule. */
export interface Description<
  R extends Rules = Rules,
  ReadOnly extends string = never,
> extends ListColumns<(keyof R & string) | ReadOnly> {
  /** Of its pages, and of its API below `/api`. */
  path: `/${string}`;
  rules: R;
  /** The field that a row is called by. Without one, its id is. */
  title?: keyof R & string;
  /** The selects, booleans and relations that the list can be narrowed by. */
  filterable?: readonly (keyof R & string)[];
  /** What the form for a new row starts with. */
  defaults?: Partial<ValuesOf<R>>;
  /** Set for a resource on a back end of your own. It then goes through the adapter in ./backEnd. */
  backEnd?: Overrides;
  /** A rule across fields. It runs once each field has passed its own, and names what is wrong. */
  check?(this: void, values: ValuesOf<R>): Problems | undefined;
}

/** The row that a relation refers to. It comes as `customer`, beside `customerId`. */
export interface Related {
  id: Id;
  name: string | null;
  /** The user may not read that row, and learns only its id. */
  isHidden?: true;
}

export interface Relation {
  /** `customerId` */
  field: string;
  /** `customer` */
  name: string;
  target: Target;
}

export const relatedNameOf = (field: string) => field.replace(/Id$|_id$/, '');

export const relationsOf = (rules: Rules) =>
  Object.entries(rules).flatMap(([field, rule]): Relation[] => {
    const { target } = traitsOf(rule);
    return target ? [{ field, name: relatedNameOf(field), target }] : [];
  });

/** What a row is called, if its resource has a `title`. */
export function titleOf(row: object, { title }: { title?: string }) {
  const value: unknown = title && Reflect.get(row, title);
  return (typeof value === 'string' && value) || (typeof value === 'number' ? String(value) : null);
}

export const toRelated = (row: { id: Id }, target: Target): Related => ({
  id: row.id,
  name: titleOf(row, target),
});

export const labelOf = ({ id, name }: Related) => name ?? `#${id}`;
