const REFRESH_TIMEOUT_MS = 10_000;
const HANDOVER_MS = 200;

interface Options {
  /** The token that is current now, or null. */
  getToken: () => string | null;
  /**
   * Fetches and stores a new token, or stores null when the user has to sign in again. Its request
   * must not carry the token, or it would wait for this very refresh.
   */
  refresh: (signal: AbortSignal) => Promise<void>;
}

/** A `Response`, or the result of `send`. */
interface Outcome {
  ok: boolean;
  status?: number;
  failure?: { code: string };
}

const isRefused = ({ status, failure }: Outcome) =>
  status === 401 || failure?.code === 'unauthenticated';

/** Tabs that share a token take turns. A page served over plain HTTP has no locks. */
async function inTurn(work: () => Promise<void>) {
  if (!globalThis.navigator?.locks) return work();
  await navigator.locks.request('bearer token', async () => {
    await work();
    // The lock can reach the next tab sooner than what this one wrote to localStorage.
    await new Promise((resolve) => setTimeout(resolve, HANDOVER_MS));
  });
}

/** An `authorize` that sends the token. After a 401 it refreshes it, and tries the request once more. */
export default function bearerToken({ getToken, refresh }: Options) {
  // Shared, because a refresh token is usually good for one use only.
  let refreshing: Promise<void> | undefined;

  return async <T extends Outcome>(attempt: (headers?: Record<string, string>) => Promise<T>) => {
    const sendWith = (token: string | null) =>
      attempt(token ? { Authorization: `Bearer ${token}` } : undefined);

    const used = getToken();
    const outcome = await sendWith(used);
    if (!isRefused(outcome)) return outcome;

    // A slow request may be refused after another one's refresh has finished.
    if (getToken() === used) {
      refreshing ??= inTurn(async () => {
        // So may one that has waited for another tab.
        if (getToken() === used) await refresh(AbortSignal.timeout(REFRESH_TIMEOUT_MS));
      }).finally(() => {
        refreshing = undefined;
      });
    }
    await refreshing;
    const renewed = getToken();
    return renewed && renewed !== used ? sendWith(renewed) : outcome;
  };
}
