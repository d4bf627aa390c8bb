import { ApiError, type ErrorDetails } from '../api/errors';

const STATUS_OF = {
  invalid_cursor: 400,
  not_author: 403,
  topic_not_found: 404,
  link_not_found: 404,
  // The board no longer throws these, but routes that were added to it may.
  unauthenticated: 401,
  wrong_credentials: 401,
  invalid_csrf_token: 403,
  email_taken: 409,
  invalid_fields: 422,
  too_many_attempts: 429,
  unavailable: 503,
};

export const boardError = (code: keyof typeof STATUS_OF, message: string, details?: ErrorDetails) =>
  new ApiError(STATUS_OF[code], code, message, details);
