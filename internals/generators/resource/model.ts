import pluralize from 'pluralize';
import type { Operation } from '../../entries/backEnd';
import { toNames, upperFirst, wordsOf, type Names } from '../names';
import type { Access } from './access';
import type { Field } from './fields';
import { JAVASCRIPT } from './reserved';
import { plainWords, snakeCase, strictCamelCase, toLabel } from './words';

/** What the code calls one row and several: `lineItem`, `LineItem`, `LineItems`. */
export function identifiers(singular: Names, plural: Names) {
  // `Sheep` cannot name both a row's type and the pages.
  const suffix = singular.pascal === plural.pascal ? 'List' : '';
  return {
    one: singular.camel,
    One: singular.pascal,
    Many: plural.pascal + suffix,
    Row: singular.pascal,
  };
}

/** What the templates are filled with. `Row` is a row's type. */
export interface Resource extends ReturnType<typeof identifiers> {
  /** Of the folders, the slice and the path. */
  plural: Names;
  path: string;
  table: string;
  /** For the middle of a sentence. */
  noun: string;
  nouns: string;
  fields: Field[];
  /** The field that names a row. Without one, its id does. */
  title?: Field;
  /** The names of the fields that the list works with. */
  lists: Record<'sortable' | 'searchable' | 'filterable', string[]>;
  /** Whether it has a table and our own API. */
  hasAccounts: boolean;
  /** Set if it has a table. */
  access?: Access;
  /** Whether its pages want a signed-in user. */
  hasGuard: boolean;
  /** What its back end cannot do. */
  lacks: Operation[];
  /** The code of what differs from the project's adapter. */
  overrides?: string;
}

export function pagesOf({ lacks }: Resource) {
  const has = (...operations: Operation[]) => operations.some((each) => !lacks.includes(each));
  return {
    list: has('list'),
    detail: has('get', 'update', 'remove'),
    create: has('create'),
    edit: has('update'),
    form: has('create', 'update'),
  };
}

/** Only the last word changes: `sales person` gives `sales people`. */
export function pluralOf(typed: string) {
  const words = wordsOf(typed);
  const last = words.pop() ?? '';
  // The library would leave `café` as it is.
  if (/[^ -~]$/.test(last)) return `${typed}s`;
  const isAcronym = last.length > 1 && last === last.toUpperCase();
  return [...words, pluralize(isAcronym ? upperFirst(last.toLowerCase()) : last)].join(' ');
}

export function toResourceNames(name: string, typedPlural = pluralOf(name)) {
  const [singular, plural] = [toNames(name), toNames(typedPlural)];
  if (JAVASCRIPT.has(singular.camel)) {
    throw new Error(`"${name}" cannot be a name: JavaScript reserves ${singular.camel}.`);
  }
  return {
    ...identifiers(singular, plural),
    plural,
    path: `/${plural.kebab}`,
    table: snakeCase(strictCamelCase(plainWords(typedPlural))),
    noun: toLabel(wordsOf(name)),
    nouns: toLabel(wordsOf(typedPlural)),
  };
}

export function titleOf(fields: Field[]) {
  const required = fields.filter(({ isOptional }) => !isOptional);
  return (
    required.find(({ type }) => type === 'string') ?? required.find(({ type }) => type === 'email')
  );
}

export const isSortable = ({ type }: Field) => type !== 'text' && type !== 'relation';

/** What the text filter looks in. */
export const isTyped = ({ type }: Field) => ['string', 'text', 'email', 'url'].includes(type);

/** A list's URL needs these names for itself. */
const IN_THE_URL = ['page', 'sort', 'q', 'per_page'];

export const isFilterable = ({ name, type }: Field) =>
  ['option', 'boolean', 'relation'].includes(type) && !IN_THE_URL.includes(name);

export function listsOf(fields: Field[]): Resource['lists'] {
  const namesOf = (fits: (field: Field) => boolean) => fields.filter(fits).map(({ name }) => name);
  return {
    sortable: namesOf(isSortable),
    searchable: namesOf(isTyped),
    filterable: namesOf(isFilterable),
  };
}

/** For `indexForSorting`: typed text sorts without regard to case. */
export function sortedColumns(fields: Field[]) {
  const columnsOf = (isText: boolean) =>
    fields
      .filter((field) => isSortable(field) && isTyped(field) === isText)
      .map(({ column }) => column);
  return { plain: columnsOf(false), text: columnsOf(true) };
}
