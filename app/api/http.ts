import authorizedFetch from './authorizedFetch';
import retryAfterOf from './retryAfter';
import type { HttpFailure, HttpResult } from './types';

export const TIMEOUT_MS = 15_000;

export interface HttpOptions<Answer> extends RequestInit {
  /** For the whole answer, body included. Null waits for ever. */
  timeoutMs?: number | null;
  /** For an answer that is not JSON: `(response) => response.blob()`. */
  read?: (response: Response) => Answer | Promise<Answer>;
}

/** The options that send `value` as JSON. With undefined, there is no body. */
export const jsonBody = (value: unknown, headers?: Record<string, string>): RequestInit =>
  value === undefined
    ? { headers }
    : { body: JSON.stringify(value), headers: { 'Content-Type': 'application/json', ...headers } };

const parse = (text: string): unknown => (text.trim() ? JSON.parse(text) : null);

export async function refusalOf(response: Response): Promise<HttpFailure> {
  const { status, headers } = response;
  let body: unknown = null;
  try {
    // A clone, so that the caller can still read the response.
    const text = await response.clone().text();
    body = text;
    body = parse(text);
  } catch {
    // An error page, or one that broke off. The status still says what happened.
  }
  return { kind: 'status', status, body, retryAfter: retryAfterOf(headers) };
}

/** The HTTP client. It never rejects. The answer is the body's JSON, or null for an empty body. */
export default async function http<Answer = unknown>(
  url: string,
  { timeoutMs = TIMEOUT_MS, read, ...init }: HttpOptions<Answer> = {},
): Promise<HttpResult<Answer>> {
  const timeout = timeoutMs === null ? null : AbortSignal.timeout(timeoutMs);
  if (timeout) init.signal = init.signal ? AbortSignal.any([init.signal, timeout]) : timeout;

  let response: Response | undefined;
  try {
    response = await authorizedFetch(url, init);
    if (!response.ok) return { ok: false, failure: await refusalOf(response), response };
    const answer = read ? await read(response) : (parse(await response.text()) as Answer);
    return { ok: true, answer, response };
  } catch (cause) {
    const isGarbled = (cause as Error | undefined)?.name === 'SyntaxError';
    const kind = timeout?.aborted ? 'timeout' : isGarbled ? 'unreadable' : 'offline';
    return { ok: false, failure: { kind }, response, cause };
  }
}
