import type { ErrorRequestHandler } from 'express';
import type { Log } from '../log';

export interface ErrorDetails {
  /** What is wrong with each field, such as `{ email: 'required' }`. */
  fields?: Partial<Record<string, string>>;
  /** The table whose rows keep this one from being deleted. */
  usedBy?: string;
  /** In seconds. */
  retryAfter?: number;
}

/** Throw one from any handler. Clients rely on `code`; `message` is for developers. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
    this.name = 'ApiError';
  }
}

export const bodyTooLarge = (limit: unknown) =>
  new ApiError(413, 'body_too_large', `The body is over ${String(limit)} bytes.`);

/** Give a `cause` only in development. */
export const internalError = (cause = 'The server failed. Its log has the cause.') =>
  new ApiError(500, 'internal_error', cause);

/** Express and its body parser mark the errors that are the client's doing with a 4xx status. */
function fromExpress(thrown: unknown): ApiError | undefined {
  const error = (thrown ?? {}) as Record<string, unknown>;
  if (typeof error.status !== 'number' || error.status >= 500) return undefined;
  if (error.type === 'entity.parse.failed') {
    // Not the parser's message, which quotes the body, password and all.
    return new ApiError(400, 'invalid_json', 'The body is not valid JSON.');
  }
  if (error.type === 'entity.too.large') return bodyTooLarge(error.limit);
  return new ApiError(error.status, 'bad_request', String(error.message));
}

export function answerErrors(log: Log): ErrorRequestHandler {
  return (error: unknown, _request, response, _next) => {
    const known = error instanceof ApiError ? error : fromExpress(error);
    if (!known) log.error({ err: error }, 'An API request failed');

    // Half an answer must not pass for a whole one.
    if (response.headersSent) return void (response.writableEnded || response.destroy());

    const { status, code, message, details } = known ?? internalError();
    if (details.retryAfter) response.set('Retry-After', String(details.retryAfter));
    response.status(status).json({ code, message, ...details });
  };
}
