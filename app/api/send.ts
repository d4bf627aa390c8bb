import type { Endpoint } from 'api/endpoint';
import request from 'utils/request';
import { apiUrl } from 'utils/settings';
import { failureOf, type Failure } from './failure';

export const TIMEOUT_MS = 15_000;

export type Result<Answer> = { ok: true; answer: Answer } | { ok: false; failure: Failure };

/** Never rejects: every way to fail is a `Failure`. */
export default async function send<Answer>(
  { method, path, body }: Endpoint<Answer>,
  csrfToken: string,
  signal: AbortSignal,
): Promise<Result<Answer>> {
  try {
    const answer = await request(apiUrl(path), {
      method,
      headers: { 'X-CSRF-Token': csrfToken, ...(body && { 'Content-Type': 'application/json' }) },
      body: body && JSON.stringify(body),
      // Not even a redirect can then take the token to another host.
      mode: 'same-origin',
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    return { ok: true, answer: answer as Answer };
  } catch (error) {
    return { ok: false, failure: await failureOf(error) };
  }
}
