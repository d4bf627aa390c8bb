import * as z from 'zod/mini';
import { cleanEmail, isEmail } from './email';
import { fromCents, toCents } from './money';
import { traitsOf, withTraits, type Target } from './ruleTraits';
import { isBlank, length, printable, worthTidying } from './text';
import toWebAddress from './webAddress';

type Rule<Value> = z.core.$ZodType<Value>;

/** The values of a `oneOf` rule, optional or not, in the order they were declared in. */
export const optionsOf = (rule: Rule<unknown>) => traitsOf(rule).options;

const isEmpty = (value: unknown) =>
  value === undefined || value === null || (typeof value === 'string' && isBlank(value));

/** Makes a field's rule of any zod schema: an empty value is `required`, not `invalid`. */
export const required = <Value>(rule: Rule<Value>): Rule<Value> =>
  z.pipe(
    z.custom((value) => !isEmpty(value), 'required'),
    rule,
  );

/** An empty value becomes null. */
export const optional = <Value>(rule: Rule<Value>): Rule<Value | null> =>
  z.pipe(
    z.transform((value): unknown => (isEmpty(value) ? null : value)),
    z.nullable(rule),
  );

/** A mock refuses a value that another row has. In a database, a unique index does: see `indexAsUnique`. */
export const unique = <Value>(rule: Rule<Value>) =>
  withTraits(z.core.clone(rule), { isUnique: true });

/** Text that is checked as it will be stored, after `tidy`. */
export const tidied = (tidy: (typed: string) => string, ...checks: z.core.$ZodCheck<string>[]) =>
  withTraits(
    required(z.string().check(worthTidying(checks), z.overwrite(tidy), printable, ...checks)),
    { isText: true },
  );

/** One line. A pasted tab or line break becomes a space. */
export const text = ({ min = 0, max = 200 } = {}) =>
  tidied((typed) => typed.trim().replace(/[\t\r\n]+/g, ' '), length({ min, max }));

export const multiline = ({ min = 0, max = 5000 } = {}) =>
  tidied((typed) => typed.trim().replace(/\r\n?/g, '\n'), length({ min, max }));

/** In lower case, so that two spellings of one address are the same value. */
export const email = ({ max = 254 } = {}) => tidied(cleanEmail, length({ max }), z.refine(isEmail));

/** A login in front of the host would be shown to every reader, and can disguise where the link leads. */
function hasNoLogin(address: string) {
  if (!toWebAddress(address)) return false;
  const { username, password } = new URL(address);
  return !username && !password;
}

/** An http(s) address. `example.com` becomes `https://example.com/`. */
export const url = ({ max = 2000 } = {}) =>
  tidied((typed) => toWebAddress(typed) ?? '', z.refine(hasNoLogin), length({ max }));

/** Taken as it is typed, spaces and all. */
export const password = ({ min = 0, max = 200 } = {}) =>
  z.pipe(
    z.custom<string>(
      (value) => (typeof value === 'string' ? value.trim() !== '' : value !== undefined),
      'required',
    ),
    z.string().check(length({ min, max })),
  );

type Limits = Record<'min' | 'max', number>;

const numberBetween = (min: number, max: number) =>
  z.number().check(
    // Adding 0 makes 0 of -0, as JSON would.
    z.overwrite((value) => value + 0),
    z.gte(min),
    z.lte(max),
  );

/** A JSON number. Only the page knows what a comma means, so it reads the text: see NumberField. */
export const number = ({ min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = {}) =>
  required(numberBetween(min, max));

/** JavaScript holds any number of up to 15 digits exactly. */
const LARGEST = 999_999_999_999_999;

export const integer = ({ min = -LARGEST, max = LARGEST } = {}) =>
  required(numberBetween(min, max).check(z.refine(Number.isInteger, 'not_whole')));

/** An amount such as 12.5, which our database holds as 1250. It is never rounded. */
export function money({ decimals = 2, ...limits }: Partial<Limits & { decimals: number }> = {}) {
  const { min = -fromCents(LARGEST, decimals), max = fromCents(LARGEST, decimals) } = limits;
  const isExact = (amount: number) => fromCents(toCents(amount, decimals), decimals) === amount;
  return withTraits(required(numberBetween(min, max).check(z.refine(isExact, 'too_precise'))), {
    decimals,
  });
}

/** False when it is left out. */
export const boolean = () => z._default(z.boolean(), false);

/** A day, as `2030-01-31`. It stays text, so no time zone can shift it. */
export const date = () =>
  required(
    z.iso.date().check(
      // PostgreSQL and date inputs have no year 0.
      z.refine((day) => !day.startsWith('0000')),
      // A date input makes 0030-01-31 of 01/31/30.
      z.refine((day) => !day.startsWith('0'), 'short_year'),
    ),
  );

/** A moment with its offset, which becomes UTC: `2030-01-31T12:30:00.000Z`. As text, that sorts by time. */
export const datetime = () =>
  required(
    z.pipe(
      z.iso.datetime({ offset: true }),
      z.string().check(
        z.overwrite((moment) => new Date(moment).toISOString()),
        z.refine((moment) => /^\d{4}-/.test(moment)),
        z.refine((moment) => !moment.startsWith('0'), 'short_year'),
      ),
    ),
  );

export const oneOf = <const Values extends readonly string[]>(values: Values) =>
  withTraits(required(z.enum(values)), { options: values });

/** The id of a row of `target`. Only the server can tell whether the user has such a row. */
export function reference(target: Target & { table: string }): Rule<number>;
export function reference(target: Target): Rule<number | string>;
export function reference(target: Target): Rule<number | string> {
  const foreignId = z.union([z.number(), z.string().check(length({ max: 200 }))]);
  return withTraits(required<number | string>(target.table ? z.number() : foreignId), { target });
}
