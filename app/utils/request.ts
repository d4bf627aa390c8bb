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
