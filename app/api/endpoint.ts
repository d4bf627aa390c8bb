import type { Failure } from './failure';

/** A request to our own API, as data. A saga sends it with `callApi`. */
export interface Endpoint<Answer> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Below our own API's URL, so no endpoint can name another host. */
  path: `/${string}`;
  /** Added to the path, encoded. Empty values are left out. */
  query?: Record<string, string | number | boolean | null | undefined>;
  headers?: Record<string, string>;
  /** Sent as JSON, unless it is `URLSearchParams` or `FormData`. */
  body?: object;
  timeoutMs?: number;
  /** Turns the server's JSON into the answer, or throws. Without it, the JSON is trusted. */
  parse?: (body: unknown, headers: Headers) => Answer;
  /** The failure's code by status, for a server that sends none: `{ 404: 'not_found' }`. */
  codes?: Record<number, string>;
  /** Rewords a failure, such as one whose fields have other names here. */
  explain?: (failure: Failure) => Failure;
  /** Reads and writes the bodies in place of `JSON`. */
  json?: { parse: (text: string) => unknown; stringify: (body: object) => string };
  /** Never set. It only carries the type. */
  answer?: Answer;
}
