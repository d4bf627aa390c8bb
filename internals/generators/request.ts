export const OPTIONS = {
  styles: 'a CSS Module',
  messages: 'translatable messages',
  lazy: 'lazy loading',
  reducer: 'a reducer, with actions and selectors',
  saga: 'a saga',
};

export type Option = keyof typeof OPTIONS;
export type Options = Partial<Record<Option, boolean>>;

export const KINDS = ['component', 'container', 'page', 'language', 'resource', 'field'] as const;
export type Kind = (typeof KINDS)[number];

/** The options that each kind takes, and whether each is on unless told otherwise. */
export const DEFAULTS: Record<Kind, Options> = {
  component: { styles: true, messages: false, lazy: false },
  container: { styles: true, messages: true, lazy: false, reducer: true, saga: true },
  page: { styles: true, messages: true, lazy: true, reducer: false, saga: false },
  resource: {},
  field: {},
  language: {},
};

export const optionsOf = (kind: Kind) => Object.keys(DEFAULTS[kind]) as Option[];

/** One thing to generate. The arguments and the prompts both end in one of these. */
export interface Request {
  kind: Kind;
  /** As it was typed. For a language, its code. For a field, its resource's. */
  name: string;
  /** A page's address, or a resource's path in its OpenAPI file. By default it follows from the name. */
  path?: string;
  /** A resource's fields, such as `total:number`. */
  fields?: string[];
  /** The file or the URL that describes a resource. */
  openapi?: string;
  /** A resource's plural. By default it follows from the name. */
  plural?: string;
  /** Who may read and write a resource's rows: see resource/access.ts. */
  access?: string;
  /** What the rows that are there already get in a new, required field. */
  default?: string;
  options?: Options;
}
