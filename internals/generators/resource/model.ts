import pluralize from 'pluralize';
import { constantCase, toNames, upperFirst, wordsOf, type Names } from '../names';
import type { Field } from './fields';
import { JAVASCRIPT } from './reserved';
import { plainWords, snakeCase, strictCamelCase, toLabel } from './words';

/** What the code calls one row and several: `lineItem`, `LineItem`, `LINE_ITEM`. */
export function identifiers(singular: Names, plural: Names) {
  // `loadSheep` cannot load both one and all.
  const suffix = singular.pascal === plural.pascal ? 'List' : '';
  const [One, Many] = [singular.pascal, plural.pascal + suffix];
  const [one, many] = [singular.camel, plural.camel + suffix];
  const [ONE, MANY] = [constantCase(One), constantCase(Many)];
  return { one, One, ONE, many, Many, MANY, row: one, Row: One };
}

/** What the templates are filled with. `row` and `Row` are a row's variable and its type. */
export interface Resource extends ReturnType<typeof identifiers> {
  /** Of the folders, the slice and the path. */
  plural: Names;
  path: string;
  table: string;
  /** For the middle of a sentence. */
  noun: string;
  nouns: string;
  fields: Field[];
  hasAccounts: boolean;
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

/** The field that names a row. Without one, its id does. */
export const titleOf = ({ fields }: Resource) =>
  fields.find(({ type, isOptional }) => type === 'string' && !isOptional);

export const sortableOf = ({ fields }: Resource) => fields.filter(({ type }) => type !== 'text');

/** What people typed, or failing that, whatever else is stored as text. */
export function searchableOf({ fields }: Resource) {
  const typed = fields.filter(({ type }) => type === 'string' || type === 'text');
  return typed.length > 0
    ? typed
    : fields.filter(({ type }) => type === 'option' || type === 'date');
}
