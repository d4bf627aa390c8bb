import type { Request } from 'express';
import isObject from '../../app/shared/isObject';
import type { Checked, Problems } from '../../app/shared/validation';
import { ApiError } from './errors';
import { jsonBody } from './jsonBody';

export const parseJson = jsonBody(16 * 1024);

export function invalidFields(fields: Problems) {
  const list = Object.entries(fields).map(([field, problem]) => `${field}: ${problem}`);
  return new ApiError(422, 'invalid_fields', `Check ${list.join(', ')}.`, { fields });
}

type Check<Values> = (input: object) => Checked<Values>;

/** The values that `check` makes of `input`, or a 422. */
export function checked<Values>(input: object, check: Check<Values>) {
  const result = check(input);
  if (result.ok) return result.values;
  throw invalidFields(result.problems);
}

export function readBody<Values>(request: Request, check: Check<Values>) {
  if (!isObject(request.body)) {
    throw new ApiError(400, 'invalid_json', 'Send a JSON object, as application/json.');
  }
  return checked(request.body, check);
}

const MAX_INTEGER = 2 ** 31 - 1;

/** Null for anything that cannot be a row's id. PostgreSQL would fail on it, not find nothing. */
export function parseId(text: unknown): number | null {
  const id = typeof text === 'string' && /^\d+$/.test(text) ? Number(text) : 0;
  return id > 0 && id <= MAX_INTEGER ? id : null;
}
