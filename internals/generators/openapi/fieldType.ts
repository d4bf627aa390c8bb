import { reasonAgainstOptions, type Field } from '../resource/fields';
import { numberOf, textsOf } from './json';
import type { Schema } from './schema';

export interface FieldType extends Pick<Field, 'type' | 'limits'> {
  options?: string[];
  /** The code of the functions that convert its values, where the JSON has another type. */
  read?: string;
  write?: string;
}

const FORMATS = new Map<unknown, Field['type']>([
  ['date', 'date'],
  ['date-time', 'datetime'],
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['password', 'password'],
]);

const OTHERS = new Map(Object.entries({ array: 'a list', object: 'an object', file: 'an upload' }));

const LONG_TEXT = /(description|notes?|body|content|comments?|bio|summary|message|text)$/i;
const MONEY = /price|amount|total|cost|fee|balance|salary/i;

function numberLimits({ says, type }: Schema) {
  const step = type === 'integer' ? 1 : 0;
  function limit(inclusive: unknown, exclusive: unknown, inward: number) {
    const value = numberOf(exclusive) ?? numberOf(inclusive);
    const isExclusive = exclusive === true || numberOf(exclusive) !== undefined;
    // The limits of a 64-bit column are beyond what a form can hold exactly.
    if (value === undefined || Math.abs(value) >= 1e15) return undefined;
    return isExclusive ? value + inward * step : value;
  }
  return {
    min: limit(says.minimum, says.exclusiveMinimum, 1),
    max: limit(says.maximum, says.exclusiveMaximum, -1),
  };
}

function textType(name: string, schema: Schema): FieldType | string {
  const { format, minLength, maxLength, pattern, contentMediaType } = schema.says;
  if (format === 'binary' || format === 'byte' || contentMediaType) return 'an upload';
  if (format === 'decimal') {
    const hasCents = textsOf(pattern)
      .join()
      .includes(String.raw`\d{0,2})`);
    const type = hasCents && MONEY.test(name) ? 'money' : 'number';
    return { type, limits: numberLimits(schema), read: 'Number', write: 'String' };
  }
  const [min = 0, max = Infinity] = [numberOf(minLength), numberOf(maxLength)];
  const isLong = max > 255 && (LONG_TEXT.test(name) || (max > 500 && max < Infinity));
  const type = FORMATS.get(format) ?? (isLong ? 'text' : 'string');
  if (type === 'date' || type === 'datetime') return { type };
  if (type === 'email' || type === 'url') return { type, limits: { max: numberOf(maxLength) } };
  return { type, limits: { min: min > 1 ? min : undefined, max } };
}

/** A property's `default` as its field holds it. Nothing if it is empty, or unlike the field's values. */
export function initialOf({ type, options = [] }: FieldType, { says }: Schema) {
  const given = says.default;
  if (type === 'boolean') return given === true || undefined;
  if (type === 'option') return options.find((option) => option === String(given));
  if (type === 'integer' || type === 'number' || type === 'money') return numberOf(given);
  const isText = (type === 'string' || type === 'text') && typeof given === 'string';
  return isText && given.trim() ? given : undefined;
}

/** The field that a property becomes, or else what the property is. */
export function fieldTypeOf(name: string, schema: Schema): FieldType | string {
  const { type, values = [] } = schema;
  const isNumber = type === 'integer' || type === 'number';
  const options = [...new Set(values.filter((each) => typeof each !== 'object').map(String))];
  // With too many values for a select it is typed, and the back end checks it.
  if ((isNumber || type === 'string') && options.length > 0 && !reasonAgainstOptions(options)) {
    return { type: 'option', options, ...(isNumber && { read: 'String', write: 'Number' }) };
  }
  if (isNumber) return { type, limits: numberLimits(schema) };
  if (type === 'boolean') return { type };
  if (type === 'string') return textType(name, schema);
  return OTHERS.get(type) ?? 'of no single type';
}
