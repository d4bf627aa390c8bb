import isObject from 'shared/isObject';
import http, { type HttpOptions } from './http';

const lastSegment = (url: string) => /([^/?]*)\/?(\?|$)/.exec(url)?.[1];
const keysOf = (answer: unknown) => String(Object.keys(answer ?? {}));

/** An array, bare or in something that is not a row. */
const isList = (answer: unknown) =>
  Array.isArray(answer) ||
  (isObject(answer) && !('id' in answer) && Object.values(answer).some(Array.isArray));

/**
 * Whether a 301 or 302 has turned a POST into a GET of the list. A browser does not tell those
 * from a 307 or 308, which keep the POST, so the answer is compared with that to a real GET.
 */
export default async function becameGet(
  url: string,
  options: HttpOptions<unknown>,
  { answer, response }: { answer: unknown; response: Response },
) {
  if (options.method !== 'POST' || !response.redirected || response.status !== 200) return false;
  // A deliberate redirect leads elsewhere, such as to the new row.
  if (lastSegment(response.url) !== lastSegment(url) || !isList(answer)) return false;

  const list = await http(response.url, { ...options, method: 'GET', body: undefined });
  return list.ok ? keysOf(list.answer) === keysOf(answer) : list.failure.kind !== 'status';
}
