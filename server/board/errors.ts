import { STATUS_OF, type ErrorCode, type ErrorDetails } from '../../app/api/board/types';
import { ApiError } from '../api/errors';

export const boardError = (code: ErrorCode, message: string, details?: ErrorDetails) =>
  new ApiError(STATUS_OF[code], code, message, details);
