import isObject from 'shared/isObject';
import { isProblem, type Problems } from 'shared/problems';
import fieldErrorsOf, { textOf } from './fieldErrors';
import type { HttpFailure } from './types';

/** A failed call of our own API, as a page needs it: by what it means, not by how it came. */
export interface Failure {
  /**
   * The server's own code, or one from `CODE_OF`, or: `offline` (nothing answered in time),
   * `no_api` (something else answered, as on a static host), `unavailable`, `unexpected`.
   */
  code: string;
  fields?: Problems;
  /** With `in_use`: the table whose rows refer to the one that was to be deleted. */
  usedBy?: string;
  /** In seconds. */
  retryAfter?: number;
  /** The server's own words, when it sends no code: for the whole request, and by field. */
  detail?: string;
  fieldDetails?: Record<string, string>;
}

const CODE_OF: Record<number, string> = {
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'not_found',
  409: 'conflict',
  410: 'not_found',
  412: 'conflict',
  429: 'too_many_attempts',
};

/** What the browser's own check finds, in the form that the server would report it in. */
export const invalidFields = (fields: Problems): Failure => ({ code: 'invalid_fields', fields });

function fieldFailure(errors: Record<string, string>): Failure {
  const entries = Object.entries(errors);
  const problems = entries.map(([name, text]) => [name, isProblem(text) ? text : 'invalid']);
  const sentences = entries.filter(([, text]) => !isProblem(text));
  return {
    ...invalidFields(Object.fromEntries(problems) as Problems),
    ...(sentences.length > 0 && { fieldDetails: Object.fromEntries(sentences) }),
  };
}

function fromJson(status: number, body: Record<string, unknown>): Failure {
  const errors = [400, 409, 422].includes(status) ? fieldErrorsOf(body) : undefined;
  if (errors) return fieldFailure(errors);
  // Only a code of our own kind. Another server's `E1042` would hide what the status says.
  const { code, usedBy } = body;
  if (typeof code === 'string' && /^[a-z_]+$/.test(code)) {
    return { code, ...(typeof usedBy === 'string' && { usedBy }) };
  }

  const { detail, message, errors: list, error, title } = body;
  const text = [detail, message, list, error, title].map(textOf).find(Boolean);
  return { code: CODE_OF[status] ?? 'unexpected', detail: text };
}

function fromStatus(status: number, body: unknown): Failure {
  if (status >= 500) {
    // A proxy answers with a page of its own while the server behind it is down.
    const isFault = isObject(body) && (status === 500 || status === 501);
    return { code: isFault ? 'unexpected' : 'unavailable' };
  }
  if (isObject(body)) return fromJson(status, body);
  // What static hosts say to a path that they do not have.
  const isStatic =
    status === 404 || status === 405 || (status === 403 && /^\s*</.test(String(body)));
  return { code: isStatic ? 'no_api' : (CODE_OF[status] ?? 'unexpected') };
}

export function toApiFailure(failure: HttpFailure, codes: Record<number, string> = {}): Failure {
  if (failure.kind !== 'status') {
    return { code: failure.kind === 'unreadable' ? 'no_api' : 'offline' };
  }
  const { status, body } = failure;
  const inBody =
    isObject(body) && typeof body.retryAfter === 'number' ? body.retryAfter : undefined;
  const retryAfter = failure.retryAfter ?? inBody;
  const code = codes[status];
  return {
    ...fromStatus(status, body),
    ...(code && { code }),
    ...(retryAfter !== undefined && { retryAfter }),
  };
}
