import { quote } from '../format';
import type { Field } from '../resource/fields';

export class MissingDefault extends Error {
  constructor(readonly field: Field) {
    super(
      `${field.name} is required, so the rows that are there already need a value. ` +
        'Give one with --default=<value>, or make the field optional with a ? at its end.',
    );
  }
}

const DAY = /^[1-9]\d{3}-\d\d-\d\d/;

/** JavaScript would read February 30 as a day in March. */
const isDay = (text: string) => DAY.test(text) && new Date(text).toJSON()?.slice(0, 10) === text;

const hasFewDigits = (text: string) => text.replace(/\D/g, '').length <= 15;

function toCents(text: string) {
  const [, whole, decimals = ''] = /^(-?\d{1,13})(?:\.(\d\d?))?$/.exec(text) ?? [];
  return whole === undefined ? undefined : Number(whole + decimals.padEnd(2, '0'));
}

function toAddress(text: string) {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  return url && !url.username && !url.password && url.href.length <= 2000 && url.href;
}

type Reader = [wanted: string, read: (text: string) => string | number | false | undefined];

/** Each gives the value as the column holds it, and only one that the field's rule would accept. */
const readersOf = ({ options }: Field): Record<Field['type'], Reader> => ({
  string: ['one line of up to 200 characters', (text) => /^\P{Cc}{1,200}$/u.test(text) && text],
  text: ['a text of up to 5,000 characters', (text) => /^[\P{Cc}\n]{1,5000}$/u.test(text) && text],
  password: ['nothing', () => false],
  email: [
    'an email address',
    (text) => /^[\w+-]+(\.[\w+-]+)*@[a-z\d-]+(\.[a-z\d-]+)+$/i.test(text) && text.toLowerCase(),
  ],
  url: ['an address such as https://example.com', toAddress],
  number: [
    'a number such as 12.5',
    (text) => /^-?\d+(\.\d+)?$/.test(text) && hasFewDigits(text) && Number(text),
  ],
  integer: ['a whole number', (text) => /^-?\d{1,15}$/.test(text) && Number(text)],
  money: ['an amount such as 12.50', toCents],
  boolean: ['true or false', (text) => /^(true|false)$/.test(text) && Number(text === 'true')],
  date: ['a day such as 2030-01-31', (text) => isDay(text) && text],
  datetime: [
    'a moment such as 2030-01-31T12:30Z',
    (text) =>
      isDay(text.slice(0, 10)) &&
      /T.+(Z|[+-]\d\d:\d\d)$/.test(text) &&
      (new Date(text).toJSON() ?? false),
  ],
  option: [`one of ${options.join(', ')}`, (text) => options.includes(text) && text],
  relation: ['nothing', () => false],
});

/** The code of what a table's rows get in a new column, or nothing where they can stay empty. */
export function initialValue(field: Field, typed: string | undefined) {
  const { name, type, isOptional, isUnique } = field;
  if (isOptional) return undefined;
  if (type === 'relation' || isUnique) {
    const reason = isUnique ? 'cannot all have the same value' : 'have nothing to refer to';
    throw new Error(
      `${name} cannot be required: the rows that are there already ${reason}. Add it with a ? at its end. ` +
        'To have the form ask for it, then take `optional` off its rule.',
    );
  }
  const text = typed?.trim() ?? (type === 'boolean' ? 'false' : undefined);
  if (text === undefined) throw new MissingDefault(field);

  const [wanted, read] = readersOf(field)[type];
  const value = read(text) ?? false;
  if (value === false)
    throw new Error(`"${text.slice(0, 80)}" cannot be the default of ${name}. Give ${wanted}.`);
  return typeof value === 'string' ? quote(value) : String(value);
}
