import type { HttpResult } from 'api/types';

export class ResponseError extends Error {
  constructor(readonly response: Response) {
    super(`${response.status} ${response.statusText}`.trim());
    this.name = 'ResponseError';
  }
}

/** For code that expects a failure to be thrown, as `fetch` does. */
export function answerOrThrow<Answer>(result: HttpResult<Answer>) {
  if (result.ok) return result.answer;
  throw result.response && !result.response.ok ? new ResponseError(result.response) : result.cause;
}
