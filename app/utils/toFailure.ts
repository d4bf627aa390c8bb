import { ResponseError } from './responseError';

/**
 * Whatever was thrown, as plain data for an action: its `message`, a response's `status`, and any
 * fields of its own. The caller names those that it expects in `Failure`.
 */
export default function toFailure<Failure = { message: string }>(error: unknown) {
  if (typeof error !== 'object' || !error) return { message: String(error) } as Failure;
  const message = 'message' in error && typeof error.message === 'string' ? error.message : '';
  const fields = error instanceof ResponseError ? { status: error.response.status } : error;
  return { ...fields, message } as Failure;
}
