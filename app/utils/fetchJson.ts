import http, { jsonBody } from 'api/http';
import { answerOrThrow } from './responseError';

interface Options {
  method?: string;
  body?: unknown;
}

/** What a saga with a `url` in suit.json calls. The answer is trusted to be a `Result`. */
export default async function fetchJson<Result>(
  url: string,
  { method, body }: Options,
  signal: AbortSignal,
) {
  return answerOrThrow(await http<Result>(url, { method, signal, ...jsonBody(body) }));
}
