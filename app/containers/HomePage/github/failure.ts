import retryAfterOf from 'api/retryAfter';

export type GitHubFailure =
  | { kind: 'impossibleName' | 'unknownUser' | 'offline' | 'timeout' | 'unreadable' }
  | { kind: 'rateLimit'; endsAt: number }
  | { kind: 'serverError' | 'refused'; status: number };

const DEFAULT_WAIT_SECONDS = 60;

/** Null for a header that is missing, or is no number of seconds that a date could hold. */
function seconds(headers: Headers, name: string) {
  const value = headers.get(name) ?? '';
  return /^\d{1,11}$/.test(value) ? Number(value) : null;
}

/** When the rate limit ends, or null if the answer is not about one. */
async function rateLimitEnd(response: Response): Promise<number | null> {
  const { status, headers } = response;
  if (status !== 403 && status !== 429) return null;

  const wait = retryAfterOf(headers);
  if (wait !== undefined) return Date.now() + wait * 1000;

  const isSpent = headers.get('x-ratelimit-remaining') === '0';
  const reset = seconds(headers, 'x-ratelimit-reset');
  if (isSpent && reset !== null) return reset * 1000;

  const isLimit =
    isSpent || status === 429 || /rate limit/i.test(await response.text().catch(() => ''));
  return isLimit ? Date.now() + DEFAULT_WAIT_SECONDS * 1000 : null;
}

export async function failureOf(response: Response): Promise<GitHubFailure> {
  const { status } = response;
  if (status === 404) return { kind: 'unknownUser' };
  if (status >= 500) return { kind: 'serverError', status };

  const endsAt = await rateLimitEnd(response);
  return endsAt === null ? { kind: 'refused', status } : { kind: 'rateLimit', endsAt };
}
