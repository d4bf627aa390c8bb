// The client in api/http, for code that expects a failure to be thrown: react-boilerplate's and suit's.
import http, { jsonBody, type HttpOptions } from 'api/http';
import { answerOrThrow } from './responseError';

export { ResponseError } from './responseError';
export { default as toFailure } from './toFailure';
export { default as urlPart } from './urlPart';

const httpOrThrow = async <Answer>(url: string, options: HttpOptions<Answer>) =>
  answerOrThrow(await http(url, options));

const readJson = (response: Response): Promise<unknown> | null =>
  response.status === 204 || response.status === 205 ? null : response.json();

/** Resolves to the answer's JSON, or to null when its status says that there is no body. */
export default function request(url: string, options?: RequestInit): Promise<unknown> {
  return httpOrThrow(url, { ...options, timeoutMs: null, read: readJson });
}

/** Resolves to the response, unread. Like `request`, it has no time limit. */
export function send(url: string, options?: RequestInit): Promise<Response> {
  return httpOrThrow(url, { ...options, timeoutMs: null, read: (response) => response });
}

/** What a saga with a `url` in suit.json calls. The answer is trusted to be a `Result`. */
export async function fetchJson<Result>(
  url: string,
  { method, body }: { method?: string; body?: unknown },
  signal: AbortSignal,
) {
  return httpOrThrow<Result>(url, { method, signal, ...jsonBody(body) });
}
