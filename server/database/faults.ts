import type { Problem } from '../../app/shared/problems';
import { ApiError } from '../api/errors';

/** Why a statement failed, in the same words for both engines. */
export type Fault =
  | { kind: 'outage'; advice: string }
  | { kind: 'in_use'; usedBy?: string }
  | { kind: Extract<Problem, 'taken' | 'unknown' | 'required' | 'invalid'>; columns: string[] };

export const OUTAGE = { kind: 'outage', advice: 'Check it and DATABASE_URL.' } satisfies Fault;

// Beside the error, not in its place: a feature's own `catch` still gets the driver's error.
const faults = new WeakMap<object, Fault>();

export function withFault(error: unknown, fault: Fault | undefined) {
  if (fault) faults.set(error as object, fault);
  return error as Error;
}

/** Undefined for a mistake in the code, such as a column that does not exist. */
export const faultOf = (error: unknown): Fault | undefined =>
  error ? (faults.get(error) ?? faultOf((error as Error).cause)) : undefined;

/** The columns in the key of an index, such as `owner_id, lower("email"::text)`. */
export const columnsIn = (key: string) =>
  key
    .replace(/'[^']*'|::[\w ]+|\w+\s*[(.]|\bcollate\s+\S+|\b(asc|desc)\b/gi, ' ')
    .match(/\b[a-z_]\w*/gi) ?? [];

const toField = (column: string) =>
  column.replace(/_(.)/g, (_, first: string) => first.toUpperCase());

export const unavailable = (message = 'The database is not available.') =>
  new ApiError(503, 'unavailable', message, { retryAfter: 5 });

export function answerTo(fault: Fault) {
  if (fault.kind === 'outage') return unavailable();
  if (fault.kind === 'in_use') {
    const { usedBy } = fault;
    const rows = usedBy ? `Rows of ${usedBy}` : 'Other rows';
    return new ApiError(409, 'in_use', `${rows} refer to this one.`, { usedBy });
  }

  // In a key of several columns, the owner is no field of the form.
  const { columns } = fault;
  const names = columns.filter((name) => name !== 'owner_id' || columns.length === 1).map(toField);
  const fields = Object.fromEntries(names.map((name) => [name, fault.kind]));
  const list = names.join(', ') || 'a value';
  const details = names.length > 0 ? { fields } : {};
  return fault.kind === 'taken'
    ? new ApiError(409, 'duplicate', `Another row has ${list} already.`, details)
    : new ApiError(422, 'invalid_fields', `The database refused ${list}: ${fault.kind}.`, details);
}
