import { apiUrl } from 'utils/settings';
import type { Endpoint } from './endpoint';
import { toApiFailure, type Failure } from './failure';
import http, { jsonBody } from './http';

export type Result<Answer> = { ok: true; answer: Answer } | { ok: false; failure: Failure };

export function urlOf({ path, query = {} }: Pick<Endpoint<unknown>, 'path' | 'query'>) {
  const pairs = Object.entries(query).map(([name, value]) => [name, String(value ?? '')]);
  const search = String(new URLSearchParams(pairs.filter(([, value]) => value)));
  return apiUrl(search ? `${path}${path.includes('?') ? '&' : '?'}${search}` : path);
}

/** Calls our own API. Never rejects: every way to fail is a `Failure`. */
export default async function send<Answer>(
  endpoint: Endpoint<Answer>,
  signal?: AbortSignal,
): Promise<Result<Answer>> {
  const { method, headers, body, timeoutMs, parse, codes, explain, json } = endpoint;
  const result = await http<Answer>(urlOf(endpoint), {
    method,
    ...jsonBody(body, { Accept: 'application/json', ...headers }),
    ...(json && {
      body: body && json.stringify(body),
      read: async (response) => json.parse((await response.text()).trim() || 'null') as Answer,
    }),
    // Not even a redirect can then take a token in the headers to another host.
    mode: 'same-origin',
    timeoutMs,
    signal,
  });
  if (!result.ok) {
    const failure = toApiFailure(result.failure, codes);
    return { ok: false, failure: explain?.(failure) ?? failure };
  }

  const { answer, response } = result;
  try {
    return { ok: true, answer: parse ? parse(answer, response.headers) : answer };
  } catch (error) {
    return { ok: false, failure: { code: 'unexpected', detail: String(error) } };
  }
}
