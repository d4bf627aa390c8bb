export class ResponseError extends Error {
  constructor(readonly response: Response) {
    super(`${response.status} ${response.statusText}`.trim());
    this.name = 'ResponseError';
  }
}

/** `fetch` that rejects with a `ResponseError` unless the status is 2xx. For when headers matter. */
export async function send(url: string, options?: RequestInit): Promise<Response> {
  const response = await fetch(url, options);
  if (!response.ok) throw new ResponseError(response);
  return response;
}

/** Resolves to the answer's JSON, or to null when its status says that there is no body. */
export default async function request(url: string, options?: RequestInit): Promise<unknown> {
  const response = await send(url, options);
  return response.status === 204 || response.status === 205 ? null : response.json();
}

interface JsonOptions {
  method?: string;
  body?: unknown;
}

/** A value as one part of an address, whatever characters it has. */
export const urlPart = (value: unknown) => encodeURIComponent(String(value));

/** What a saga with a `url` in suit.json calls. The answer is trusted to be a `Result`. */
export function fetchJson<Result>(url: string, { method, body }: JsonOptions, signal: AbortSignal) {
  const content =
    body === undefined
      ? {}
      : { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
  return request(url, { method, signal, ...content }) as Promise<Result>;
}

/**
 * Whatever was thrown, as plain data for an action: its `message`, a response's `status`, and any
 * fields of its own. The caller names those that it expects in `Failure`.
 */
export function toFailure<Failure = { message: string }>(error: unknown) {
  if (typeof error !== 'object' || !error) return { message: String(error) } as Failure;
  const message = 'message' in error && typeof error.message === 'string' ? error.message : '';
  const fields = error instanceof ResponseError ? { status: error.response.status } : error;
  return { ...fields, message } as Failure;
}
