import { types } from 'node:util';
import { withFault } from './faults';

const refuse = (what: string) =>
  withFault(new Error(`SQLite cannot store ${what}.`), { kind: 'invalid', columns: [] });

/** Takes what PostgreSQL's driver takes. libsql would end the process on a boolean, and alter others. */
export function sqliteValue(value: unknown) {
  if (typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'string' && value.includes('\0')) throw refuse('a NUL character');
  if (Number.isNaN(value)) throw refuse('NaN');
  if (types.isDate(value)) return value.toISOString();
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return value && typeof value === 'object' ? JSON.stringify(value) : value;
}
