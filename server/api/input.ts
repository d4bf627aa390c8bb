import express, { type Request } from 'express';
import isObject from '../../app/shared/isObject';
import type { Checked } from '../../app/shared/validation';
import { ApiError } from './errors';

export const parseJson = express.json({ limit: '16kb' });

export function readBody<Values>(request: Request, check: (body: object) => Checked<Values>) {
  if (!isObject(request.body)) {
    throw new ApiError(400, 'invalid_json', 'Send a JSON object, as application/json.');
  }
  const checked = check(request.body);
  if (checked.ok) return checked.values;

  const list = Object.entries(checked.problems).map(([field, problem]) => `${field}: ${problem}`);
  throw new ApiError(422, 'invalid_fields', `Check ${list.join(', ')}.`, {
    fields: checked.problems,
  });
}

const MAX_INTEGER = 2 ** 31 - 1;

/** Null for anything that cannot be a row's id. PostgreSQL would fail on it, not find nothing. */
export function parseId(text: unknown): number | null {
  const id = typeof text === 'string' && /^\d+$/.test(text) ? Number(text) : 0;
  return id > 0 && id <= MAX_INTEGER ? id : null;
}
