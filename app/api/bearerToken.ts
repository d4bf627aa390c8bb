import type { Authorize } from './types';

const REFRESH_TIMEOUT_MS = 10_000;

interface Options {
  /** The token that is current now, or null. */
  getToken: () => string | null;
  /**
   * Fetches and stores a new token, or stores null when the user has to sign in again. Use plain
   * `fetch`: a request through the client would wait for this very refresh.
   */
  refresh: (signal: AbortSignal) => Promise<void>;
}

/** For ./credentials.ts. After a 401 it refreshes the token, and tries the request once more. */
export default function bearerToken({ getToken, refresh }: Options): Authorize {
  // Shared, because a refresh token is usually good for one use only.
  let refreshing: Promise<void> | undefined;

  return async (attempt) => {
    const sendWith = (token: string | null) =>
      attempt(token ? { Authorization: `Bearer ${token}` } : undefined);

    const used = getToken();
    const response = await sendWith(used);
    if (response.status !== 401) return response;

    // A slow request may be refused after another one's refresh has finished.
    if (getToken() === used) {
      refreshing ??= refresh(AbortSignal.timeout(REFRESH_TIMEOUT_MS)).finally(() => {
        refreshing = undefined;
      });
    }
    await refreshing;
    const renewed = getToken();
    return renewed && renewed !== used ? sendWith(renewed) : response;
  };
}
