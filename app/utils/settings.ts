import type { PublicSettings } from 'shared/publicSettings';

export type { PublicSettings };

/** Where the site is mounted, with a slash at each end. The build fills it in from BASE_PATH. */
export const BASE_PATH = process.env.BASE_PATH ?? '/';

/** The URL of a path of our own API: `apiUrl('/ping')`. */
export const apiUrl = (path: string) => (process.env.API_BASE_URL || `${BASE_PATH}api`) + path;

export default function getSettings(): PublicSettings {
  const json = document.getElementById('settings')?.textContent;
  if (!json) throw new Error('The page lacks its <script id="settings"> element.');
  return JSON.parse(json) as PublicSettings;
}
