// For development only: causes that a browser hides, in words for the developer.
import { BASE_PATH } from 'utils/settings';
import type { Failure } from './failure';
import type { HttpResult } from './types';

class NoAnswer extends TypeError {}

/** To a page, a CORS refusal looks like a server that is down. `npm start` asks the API itself. */
export async function explainNoAnswer(
  url: string,
  init: RequestInit,
  cause: unknown,
): Promise<never> {
  const { method = 'GET', credentials, signal } = init;
  if (!process.env.API_BASE_URL || signal?.aborted) throw cause;

  const headers = new Headers(init.headers);
  // Only the names, since a value may be a token.
  const sent = { headers: [...headers.keys()], type: headers.get('Content-Type') };
  const answer = await fetch(`${BASE_PATH}__cors`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ url, method, credentials, ...sent }),
    signal,
  });
  throw answer.ok ? new NoAnswer(await answer.text(), { cause }) : cause;
}

const FIX = 'Give the endpoint the exact path, which often lacks only a slash at its end.';

function causeOf(method: string, result: HttpResult<unknown>) {
  const { response } = result;
  const redirected = `This ${method} was redirected to ${response?.url}, and arrived as a GET. ${FIX}`;
  // The only success that `send` refuses.
  if (result.ok) return redirected;

  const { failure, cause } = result;
  const body = failure.kind === 'status' && failure.body;
  if (cause instanceof NoAnswer) return cause.message;
  if (response?.type === 'opaqueredirect') {
    return `This ${method} was redirected, and a request with credentials follows no redirect from API_BASE_URL. ${FIX}`;
  }
  const refusesGet = response?.status === 405 && !response.headers.get('Allow')?.includes('GET');
  if (method === 'POST' && response?.redirected && (refusesGet || failure.kind === 'unreadable')) {
    return redirected;
  }
  // With DEBUG on, Django answers with its error page instead.
  if (typeof body === 'string' && body.includes('have APPEND_SLASH set')) {
    return `Django would redirect this ${method}, and lose its data. End the endpoint's path with a slash.`;
  }
  return undefined;
}

/** The failure, with the cause and the fix as its `detail` where they are known. */
export function withCause(failure: Failure, method: string, result: HttpResult<unknown>): Failure {
  // Under `npm start` there is a server, so it is the back end that lacks the path.
  const isMisdirected = failure.code === 'no_api' && process.env.NODE_ENV === 'development';
  const path = result.response?.url.replace(/\?.*/, '');
  const misdirected = `${path} gave no JSON. Check API_PROXY_PREFIX, and the back end's path for this.`;
  const detail = causeOf(method, result) ?? (isMisdirected && misdirected);
  return detail ? { ...failure, detail } : failure;
}
