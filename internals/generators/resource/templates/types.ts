import type { Field } from '../fields';

interface Parts {
  /** From app/shared/fields.ts, components/Field and components/Value. */
  rule: string;
  input: string;
  value: string;
  /** Further props of the input. */
  props?: string;
  /** The column's type in SQL and in TypeScript. */
  sql: string;
  stored: string;
}

const TEXT = { sql: 'text', stored: 'string' };
const LINE = { ...TEXT, input: 'TextField' };
// PostgreSQL's driver gives a bigint as text.
const BIG = { sql: 'bigint', stored: 'number | string' };

/** What each type of field is made of. */
export const PARTS: Record<Field['type'], Parts> = {
  string: { rule: 'text', value: 'TextValue', ...LINE },
  email: { rule: 'email', value: 'EmailValue', props: 'inputMode="email"', ...LINE },
  url: { rule: 'url', value: 'UrlValue', props: 'inputMode="url"', ...LINE },
  password: {
    rule: 'password',
    input: 'PasswordField',
    value: 'TextValue',
    props: 'autoComplete="new-password"',
    ...TEXT,
  },
  text: { rule: 'multiline', input: 'MultilineField', value: 'TextValue', ...TEXT },
  date: { rule: 'date', input: 'DateField', value: 'DateValue', ...TEXT },
  datetime: { rule: 'datetime', input: 'DateTimeField', value: 'DateTimeValue', ...TEXT },
  option: { rule: 'oneOf', input: 'SelectField', value: 'OptionValue', ...TEXT },
  number: {
    rule: 'number',
    input: 'NumberField',
    value: 'NumberValue',
    sql: 'double precision',
    stored: 'number',
  },
  integer: {
    rule: 'integer',
    input: 'NumberField',
    value: 'IntegerValue',
    props: 'decimals={0}',
    ...BIG,
  },
  money: { rule: 'money', input: 'MoneyField', value: 'MoneyValue', ...BIG },
  boolean: {
    rule: 'boolean',
    input: 'CheckboxField',
    value: 'BooleanValue',
    sql: 'integer',
    stored: '0 | 1',
  },
  relation: {
    rule: 'reference',
    input: 'ReferenceField',
    value: 'RelatedValue',
    sql: 'integer',
    stored: 'number',
  },
};
