/** A field's value as the text of its control. */
export default function textOf(value: unknown) {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}
