import { apiUrl } from 'utils/settings';
import becameGet from './becameGet';
import { withCause } from './diagnosis';
import type { Endpoint } from './endpoint';
import { toApiFailure, type Failure } from './failure';
import http, { jsonBody, type HttpOptions } from './http';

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
  const url = urlOf(endpoint);
  const isForm = body instanceof URLSearchParams || body instanceof FormData;
  const options: HttpOptions<Answer> = {
    method,
    ...jsonBody(isForm ? undefined : body, { Accept: 'application/json', ...headers }),
    ...(json && {
      body: body && json.stringify(body),
      read: async (response) => json.parse((await response.text()).trim() || 'null') as Answer,
    }),
    ...(isForm && { body }),
    // Not even a redirect can then take a token in the headers to another host.
    // For a URL below API_BASE_URL, authorizedFetch has a rule of its own.
    mode: 'same-origin',
    timeoutMs,
    signal,
  };
  const result = await http(url, options);
  if (!result.ok || (await becameGet(url, options, result))) {
    let failure = result.ok ? { code: 'unexpected' } : toApiFailure(result.failure, codes);
    if (process.env.NODE_ENV !== 'production') failure = withCause(failure, method, result);
    return { ok: false, failure: explain?.(failure) ?? failure };
  }

  const { answer, response } = result;
  try {
    return { ok: true, answer: parse ? parse(answer, response.headers) : answer };
  } catch (error) {
    return { ok: false, failure: { code: 'unexpected', detail: String(error) } };
  }
}
