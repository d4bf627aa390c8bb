import type { Field } from '../fields';

/** Three values of a field, as different from each other as its type allows. */
export function samplesOf({ type, label, options }: Field): (string | number | boolean)[] {
  if (type === 'option') return options.slice(0, 3);
  if (type === 'boolean') return [false, true];
  if (type === 'number') return [7, 12.5, 30];
  if (type === 'date') return ['2030-01-31', '2030-02-01', '2030-03-15'];
  return ['A', 'B', 'C'].map((letter) => `${label} ${letter}`);
}

/** The code of a row with each field's first or second sample. */
export const sampleRow = (fields: Field[], index: 0 | 1) =>
  JSON.stringify(Object.fromEntries(fields.map((field) => [field.name, samplesOf(field)[index]])));
