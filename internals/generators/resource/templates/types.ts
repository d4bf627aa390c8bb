import type { Field } from '../fields';

interface Parts {
  /** From app/shared/fields.ts, components/Field and components/Value. */
  rule: string;
  input: string;
  value: string;
  /** The column's type in SQL and in TypeScript. */
  sql: string;
  stored: string;
}

const TEXT = { sql: 'text', stored: 'string' };

/** What each type of field is made of. */
export const PARTS: Record<Field['type'], Parts> = {
  string: { rule: 'text', input: 'TextField', value: 'TextValue', ...TEXT },
  text: { rule: 'multiline', input: 'MultilineField', value: 'TextValue', ...TEXT },
  date: { rule: 'date', input: 'DateField', value: 'DateValue', ...TEXT },
  option: { rule: 'oneOf', input: 'SelectField', value: 'OptionValue', ...TEXT },
  number: {
    rule: 'number',
    input: 'NumberField',
    value: 'NumberValue',
    sql: 'double precision',
    stored: 'number',
  },
  boolean: {
    rule: 'boolean',
    input: 'CheckboxField',
    value: 'BooleanValue',
    sql: 'integer',
    stored: '0 | 1',
  },
};
