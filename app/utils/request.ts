import http from 'api/http';
import { answerOrThrow } from './responseError';

// What suit's code imports from here.
export { default as fetchJson } from './fetchJson';
export { ResponseError } from './responseError';
export { default as toFailure } from './toFailure';
export { default as urlPart } from './urlPart';

/** `fetch` that rejects with a `ResponseError` unless the status is 2xx. It has no time limit. */
export const send = (url: string, options?: RequestInit): Promise<Response> =>
  http(url, { ...options, timeoutMs: null, read: (response) => response }).then(answerOrThrow);

/** Resolves to the answer's JSON, or to null when its status says that there is no body. */
export default async function request(url: string, options?: RequestInit): Promise<unknown> {
  const response = await send(url, options);
  return response.status === 204 || response.status === 205 ? null : response.json();
}
