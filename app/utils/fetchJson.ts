import request from './request';

interface Options {
  method?: string;
  body?: unknown;
}

/** A value as one part of an address, whatever characters it has. */
export const urlPart = (value: unknown) => encodeURIComponent(String(value));

/** What a saga with a `url` in suit.json calls. The answer is trusted to be a `Result`. */
export default function fetchJson<Result>(
  url: string,
  { method, body }: Options,
  signal: AbortSignal,
) {
  const content =
    body === undefined
      ? {}
      : { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
  return request(url, { method, signal, ...content }) as Promise<Result>;
}
