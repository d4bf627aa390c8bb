/** What the server may tell the browser. It writes them into the page, so one build runs anywhere. */
export interface PublicSettings {
  basePath: string;
  /** The PUBLIC_ settings, API_BASE_URL and API_COOKIES. Read them from `process.env`, which works while prerendering too. */
  publicEnv?: Record<string, string>;
  githubApiUrl: string; // @example
}
