/** Every way in which a request can fail. Plain data, so it can go into an action. */
export type HttpFailure =
  | { kind: 'offline' | 'timeout' | 'unreadable' }
  | {
      kind: 'status';
      status: number;
      /** The JSON if it is JSON, or else the text, such as a proxy's page. Null when empty. */
      body: unknown;
      /** In seconds. */
      retryAfter?: number;
    };

export type HttpResult<Answer> =
  | { ok: true; answer: Answer; response: Response }
  | { ok: false; failure: HttpFailure; response?: Response; cause?: unknown };

/** `attempt` sends the request with these headers added. Call it again for a second try. */
export type Authorize = (
  attempt: (headers?: Record<string, string>) => Promise<Response>,
) => Promise<Response>;
