import { STATUS_OF, type ErrorCode, type ErrorDetails } from 'shared/errors';
import isObject from 'shared/isObject';
import type { Problems } from 'shared/validation';
import { ResponseError } from 'utils/request';

export interface Failure extends ErrorDetails {
  /** `no_api`: something else answered, as on a static host. `offline`: nothing did, in time. */
  code: ErrorCode | 'no_api' | 'offline' | 'unexpected';
}

/** What the browser's own check finds, in the form that the server would report it in. */
export const invalidFields = (fields: Problems): Failure => ({ code: 'invalid_fields', fields });

export async function failureOf(error: unknown): Promise<Failure> {
  if (!(error instanceof ResponseError)) {
    return { code: isObject(error) && error.name === 'SyntaxError' ? 'no_api' : 'offline' };
  }
  const body: unknown = await error.response.json().catch(() => null);
  if (!isObject(body) || typeof body.code !== 'string') {
    // A proxy answers with a page of its own while the server behind it is down.
    return { code: error.response.status >= 500 ? 'unavailable' : 'no_api' };
  }
  const { code, fields, retryAfter } = body as unknown as Failure;
  return Object.hasOwn(STATUS_OF, code) ? { code, fields, retryAfter } : { code: 'unexpected' };
}
