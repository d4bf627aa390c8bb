import { isReservedByRecord, upperFirst, wordsOf } from '../names';
import { JAVASCRIPT, OWN_COLUMNS, SQL } from './reserved';
import { plainWords, snakeCase, strictCamelCase, toLabel } from './words';

export const TYPES = ['string', 'text', 'number', 'boolean', 'date'] as const;

const MAX_FIELDS = 40;
const MAX_OPTIONS = 100;
const MAX_OPTION_LENGTH = 100;
/** An index is named after its table and its column, and PostgreSQL cuts names at 63. */
const MAX_LENGTH = 29;

export interface Field {
  name: string;
  column: string;
  label: string;
  type: (typeof TYPES)[number] | 'option';
  /** The values of an `option`. */
  options: string[];
  isOptional: boolean;
}

function reasonAgainst(name: string, column: string, hasAccounts: boolean) {
  if (!/^[a-z]\w*$/.test(name))
    return 'start with a letter, and use only Latin letters, digits, - and _';
  if (column.length > MAX_LENGTH) return `a name has at most ${MAX_LENGTH} characters`;
  if (name === 'id' || (hasAccounts && OWN_COLUMNS.has(column)))
    return `every row has its own ${name}`;
  if (JAVASCRIPT.has(name)) return `JavaScript reserves ${name}`;
  if (isReservedByRecord(name)) return `Immutable's Record reserves ${name}`;
  return hasAccounts && SQL.has(column) ? `SQL reserves ${column}` : undefined;
}

function reasonAgainstOptions(options: string[]) {
  if (options.length > MAX_OPTIONS) return `it can have at most ${MAX_OPTIONS} values`;
  for (const [index, value] of options.entries()) {
    if (!value) return 'one of its values is empty';
    if (value.length > MAX_OPTION_LENGTH)
      return `a value has at most ${MAX_OPTION_LENGTH} characters`;
    if (/[\p{Cc}\p{Cs}]/u.test(value)) return 'a value has a control character';
    if (value === '__proto__') return 'JavaScript reserves __proto__';
    if (options.indexOf(value) < index) return `it has the value "${value}" twice`;
  }
  return undefined;
}

function toField(typed: string, hasAccounts: boolean): Field {
  const refuse = (reason: string) =>
    new Error(`"${typed.slice(0, 80)}" cannot be a field: ${reason}.`);
  // TypeScript's `notes?:text` means the same as `notes:text?`.
  const [, given = '', early, kind, late] =
    /^([^:]*?)(\?)?:(.*?)(\?)?$/s.exec(typed.slice(0, 20_000)) ?? [];
  if (!kind)
    throw refuse('write it as name:type, and put a resource’s name of several words in quotes');

  const words = plainWords(given);
  // Another back end's `due_date` is its own to spell.
  const name = !hasAccounts && /^[a-z]\w*$/.test(given) ? given : strictCamelCase(words);
  const column = snakeCase(name);
  const options = kind.includes(',') ? kind.split(',').map((value) => value.trim()) : [];
  const type = options.length > 0 ? 'option' : TYPES.find((each) => each === kind.toLowerCase());
  if (!type) {
    throw refuse(`"${kind}" is no type. Use ${TYPES.join(', ')}, or values such as open,sent`);
  }
  const reason = reasonAgainst(name, column, hasAccounts) ?? reasonAgainstOptions(options);
  if (reason) throw refuse(reason);

  // A checkbox has no third state.
  const isOptional = Boolean(early ?? late) && type !== 'boolean';
  return { name, column, label: upperFirst(toLabel(wordsOf(given))), type, options, isOptional };
}

export function toFields(typed: readonly string[], hasAccounts: boolean): Field[] {
  if (typed.length === 0) throw new Error('A resource needs a field, such as name:string.');
  if (typed.length > MAX_FIELDS) throw new Error(`A resource has at most ${MAX_FIELDS} fields.`);

  const fields = typed.map((each) => toField(each, hasAccounts));
  const keys = fields.map(({ column }) => column.replaceAll('_', ''));
  const twin = fields.find((_, index) => keys.indexOf(keys[index] ?? '') < index);
  if (twin) throw new Error(`The field "${twin.name}" is there twice.`);
  return fields;
}

/** The prompt takes all fields on one line. Quotes keep a value with a space in one piece. */
export const splitFields = (line: string) =>
  (line.match(/(?:"[^"]*"|\S)+/g) ?? []).map((field) => field.replaceAll('"', ''));
