import * as z from 'zod/mini';
import { isBlank, length, printable, worthTidying } from './text';

type Rule<Value> = z.core.$ZodType<Value>;

// zod's own list of an enum's values has those like '5' first.
const declaredOptions = new WeakMap<Rule<unknown>, readonly string[] | undefined>();

/** The values of a `oneOf` rule, optional or not, in the order they were declared in. */
export const optionsOf = (rule: Rule<unknown>) => declaredOptions.get(rule);

function withOptions<Value>(rule: Rule<Value>, options: readonly string[] | undefined) {
  declaredOptions.set(rule, options);
  return rule;
}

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
  withOptions(
    z.pipe(
      z.transform((value): unknown => (isEmpty(value) ? null : value)),
      z.nullable(rule),
    ),
    optionsOf(rule),
  );

/** Text that is checked as it will be stored, after `tidy`. */
export const tidied = (tidy: (typed: string) => string, ...checks: z.core.$ZodCheck<string>[]) =>
  required(z.string().check(worthTidying(checks), z.overwrite(tidy), printable, ...checks));

/** One line. A pasted tab or line break becomes a space. */
export const text = ({ min = 0, max = 200 } = {}) =>
  tidied((typed) => typed.trim().replace(/[\t\r\n]+/g, ' '), length({ min, max }));

export const multiline = ({ min = 0, max = 5000 } = {}) =>
  tidied((typed) => typed.trim().replace(/\r\n?/g, '\n'), length({ min, max }));

/** Taken as it is typed, spaces and all. */
export const password = ({ min = 0, max = 200 } = {}) =>
  z.pipe(
    z.custom<string>(
      (value) => (typeof value === 'string' ? value.trim() !== '' : value !== undefined),
      'required',
    ),
    z.string().check(length({ min, max })),
  );

/** A JSON number. Only the page knows what a comma means, so it reads the text: see NumberField. */
export const number = ({ min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER } = {}) =>
  // Adding 0 makes 0 of -0, as JSON would.
  required(
    z.number().check(
      z.overwrite((value) => value + 0),
      z.gte(min),
      z.lte(max),
    ),
  );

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

export const oneOf = <const Values extends readonly string[]>(values: Values) =>
  withOptions(required(z.enum(values)), values);
