// What api/board/{endpoints,failure,rules,send,types} exported. Those paths lead here, for programs
// that still import them. New code imports from the modules below.
import type { Endpoint } from 'api/endpoint';
import { toApiFailure, type Failure } from 'api/failure';
import { refusalOf } from 'api/http';
import sendEndpoint, { type Result } from 'api/send';
import { MAX_EMAIL_LENGTH, MAX_PASSWORD_LENGTH } from 'shared/accounts/rules';
import { MAX_DESCRIPTION_LENGTH, MAX_URL_LENGTH } from 'shared/board/rules';
import isObject from 'shared/isObject';
import { ResponseError } from 'utils/request';

export type { Endpoint, Failure, Result };
export { invalidFields } from 'api/failure';
export { TIMEOUT_MS } from 'api/http';
export { deleteSession, getSession, postAccount, postSession } from 'containers/Session/api';
export { checkNewAccount, checkSignIn, MIN_PASSWORD_LENGTH } from 'shared/accounts/rules';
export type { Credentials, SessionInfo, User } from 'shared/accounts/types';
export { checkLink } from 'shared/board/rules';
export type { Link, LinkPage, NewLink, Topic } from 'shared/board/types';
export type { Checked, Problem, Problems } from 'shared/validation';
export { deleteLink, getLinks, getTopics, postLink } from './api';

export const MAX_LENGTH = {
  url: MAX_URL_LENGTH,
  description: MAX_DESCRIPTION_LENGTH,
  email: MAX_EMAIL_LENGTH,
  password: MAX_PASSWORD_LENGTH,
};
export type Field = keyof typeof MAX_LENGTH;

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
export type ErrorDetails = Pick<Failure, 'fields' | 'retryAfter'>;

const CODES = [...Object.keys(STATUS_OF), 'no_api', 'offline'];

const known = (failure: Failure) =>
  CODES.includes(failure.code) ? failure : { code: 'unexpected' };

export async function failureOf(error: unknown): Promise<Failure> {
  if (!(error instanceof ResponseError)) {
    return { code: isObject(error) && error.name === 'SyntaxError' ? 'no_api' : 'offline' };
  }
  return known(toApiFailure(await refusalOf(error.response)));
}

export default async function send<Answer>(
  endpoint: Endpoint<Answer>,
  csrfToken: string,
  signal: AbortSignal,
): Promise<Result<Answer>> {
  const result = await sendEndpoint(
    { ...endpoint, headers: { 'X-CSRF-Token': csrfToken } },
    signal,
  );
  return result.ok ? result : { ok: false, failure: known(result.failure) };
}
