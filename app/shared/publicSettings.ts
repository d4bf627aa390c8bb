/** What the server may tell the browser. It writes them into the page, so one build runs anywhere. */
export interface PublicSettings {
  basePath: string;
  /** Read these as `process.env.PUBLIC_X`, which works while prerendering too. */
  publicEnv?: Record<string, string>;
  githubApiUrl: string; // @example
}
