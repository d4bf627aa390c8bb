import { STATUS_OF, type ErrorCode, type ErrorDetails } from '../../app/shared/errors';
import { ApiError } from '../api/errors';

export const boardError = (code: ErrorCode, message: string, details?: ErrorDetails) =>
  new ApiError(STATUS_OF[code], code, message, details);
