export type Query = Record<string, string | number>;

/** The names of the parameters that choose a page, and of the one that asks for its size. */
export type Paging = { size?: string; maxSize?: number } & (
  { page: string; first?: 0 | 1 } | { offset: string } | { cursor: string }
);

/** How a back end speaks. What is `false` it cannot do, and the pages do not offer. */
export interface Adapter {
  /** `/` for `/pets/` and `/pets/5/`. */
  pathEnd: '' | '/';
  /** `false` if a list comes whole. The browser then cuts it into pages. */
  paging: Paging | false;
  /** The parameters for an order. Here and in `filter`, `name` is the back end's. */
  sort: ((name: string, isDescending: boolean) => Query) | false;
  /** The parameter that looks for a text. */
  search: string | false;
  /** The parameter that narrows a list to one value of a field. */
  filter: ((name: string) => string) | false;
  /** What the back end calls one of the fields in a resource's rules. */
  nameOf: (field: string, isRelation: boolean) => string;
  /** What it calls a row's id. */
  id: string;
  /** PUT sends the whole row, and PATCH what has changed. */
  update: 'PUT' | 'PATCH';
  /** What it wants for a text that the user has cleared. */
  emptyText: '' | null;
  /** Whether to send `Idempotency-Key`, with which a repeated create makes one row. */
  hasIdempotencyKeys: boolean;
  /** The Content-Type of a PATCH, if it is not `application/json`. */
  patchType?: string;
}

export type Operation = 'list' | 'get' | 'create' | 'update' | 'remove';

/** Such as `PUT /pets/{id}`. */
export type Route = `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

export interface FieldOverrides {
  name?: string;
  /** What is sent when the field is cleared. With `null`, a new row's empty field is sent too. */
  empty?: '' | null;
  /** Set if only one of the two forms has the field. */
  only?: 'create' | 'update';
  /** Turns the back end's value into ours, such as its cents into an amount. It gets no null. */
  read?(this: void, value: unknown): unknown;
  /** The opposite of `read`. */
  write?(this: void, value: unknown): unknown;
}

/** What differs from the project's adapter for one resource. */
export interface Overrides extends Partial<Adapter> {
  /** Of its rows below `/api`, if that is not the path of its pages. */
  path?: `/${string}`;
  /** The operations that are somewhere else, or `false` for those that the back end lacks. */
  routes?: Partial<Record<Operation, Route | false>>;
  /** By our name. A field that has no rule is only read. */
  fields?: Record<string, FieldOverrides>;
  /** The key that a row is sent under: `pet` for `{ "pet": { … } }`. */
  bodyAt?: string;
  /** The key that a row is under in an answer, unless it is `data`. */
  rowAt?: string;
  /** The key that a list's rows are under, unless it is `items`, `data`, `results` or `content`. */
  rowsAt?: string;
  /** Added to a new row, for what the back end requires and the form lacks. */
  createWith?: object;
  /** The back end's names of what a PUT must not send back. */
  neverSent?: readonly string[];
}
