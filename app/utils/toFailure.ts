import isObject from './isObject';
import { ResponseError } from './request';

/**
 * Whatever was thrown, as plain data for an action: its `message`, a response's `status`, and any
 * fields of its own. The caller names those that it expects in `Failure`.
 */
export default function toFailure<Failure = { message: string }>(error: unknown) {
  if (!isObject(error)) return { message: String(error) } as Failure;
  const fields = error instanceof ResponseError ? { status: error.response.status } : error;
  return { ...fields, message: typeof error.message === 'string' ? error.message : '' } as Failure;
}
