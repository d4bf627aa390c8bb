import type { Problems } from './validation';

export const STATUS_OF = {
  unauthenticated: 401,
  wrong_credentials: 401,
  invalid_csrf_token: 403,
  not_author: 403,
  topic_not_found: 404,
  link_not_found: 404,
  email_taken: 409,
  invalid_cursor: 400,
  invalid_fields: 422,
  too_many_attempts: 429,
  unavailable: 503,
};

export type ErrorCode = keyof typeof STATUS_OF;

export interface ErrorDetails {
  fields?: Problems;
  /** In seconds. */
  retryAfter?: number;
}
