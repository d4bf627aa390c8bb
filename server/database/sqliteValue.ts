import { types } from 'node:util';
import { withFault } from './faults';

const refuse = (what: string) =>
  withFault(new Error(`SQLite cannot store ${what}.`), { kind: 'invalid', columns: [] });

/** Half a surrogate pair, anywhere in it. SQLite's JSON functions make text of it that ends the process. */
export const hasHalfPair = (value: object) =>
  /\\ud[89a-f]/.test(JSON.stringify(value).replaceAll('\\\\', ''));

/** Takes what PostgreSQL's driver takes. libsql would end the process on a boolean, and alter others. */
export function sqliteValue(value: unknown) {
  if (typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'string' && value.includes('\0')) throw refuse('a NUL character');
  if (Number.isNaN(value)) throw refuse('NaN');
  if (types.isDate(value)) return value.toISOString();
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  if (!value || typeof value !== 'object') return value;
  if (hasHalfPair(value)) throw refuse('half a surrogate pair');
  return JSON.stringify(value);
}
