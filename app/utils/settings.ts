/** Where the site is mounted, with a slash at each end. The build fills it in from BASE_PATH. */
export const BASE_PATH = process.env.BASE_PATH ?? '/';

/** The URL of a path of our own API: `apiUrl('/ping')`. */
export const apiUrl = (path: string) => `${BASE_PATH}api${path}`;

/** What the server may tell the browser. It writes them into the page, so one build runs anywhere. */
export interface PublicSettings {
  basePath: string;
  /** Read these as `process.env.PUBLIC_X`, which works while prerendering too. */
  publicEnv?: Record<string, string>;
  githubApiUrl: string; // @example
}

export default function getSettings(): PublicSettings {
  const json = document.getElementById('settings')?.textContent;
  if (!json) throw new Error('The page lacks its <script id="settings"> element.');
  return JSON.parse(json) as PublicSettings;
}
