import { isImmutable } from 'immutable';
import { hideSecrets } from 'store/secrets';

const MAX_DEPTH = 5;
const MAX_ITEMS = 2;
const MAX_FIELDS = 16;
const MAX_CHARACTERS = 200;

/** One level of an Immutable value as a plain object or array. Anything else stays as it is. */
export const unwrap = (value: unknown): unknown => (isImmutable(value) ? value.toJSON() : value);

function shorten(key: string, original: unknown, depth: number): unknown {
  const value = unwrap(hideSecrets(key, original));
  if (typeof value === 'string' && value.length > MAX_CHARACTERS) {
    return `${value.slice(0, MAX_CHARACTERS)}…`;
  }
  if (typeof value === 'bigint' || value instanceof Error) return String(value);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (depth === MAX_DEPTH) return '…';

  const all = Object.entries(value);
  const shown = all
    .slice(0, Array.isArray(value) ? MAX_ITEMS : MAX_FIELDS)
    .map(([name, field]): [string, unknown] => [name, shorten(name, field, depth + 1)]);
  if (all.length > shown.length) shown.push(['…', `+${all.length - shown.length}`]);
  return Array.isArray(value) ? shown.map(([, item]) => item) : Object.fromEntries(shown);
}

/** `value` as short JSON, with its secrets hidden. `key` is the name of the field that holds it. */
export default function preview(value: unknown, key = ''): string {
  return JSON.stringify(shorten(key, value, 0), null, 2) ?? 'undefined';
}
