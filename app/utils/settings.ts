/** What the server may tell the browser. It writes them into the page, so one build runs anywhere. */
export interface PublicSettings {
  basePath: string;
  githubApiUrl: string; // @example
}

export default function getSettings(): PublicSettings {
  const json = document.getElementById('settings')?.textContent;
  if (!json) throw new Error('The page lacks its <script id="settings"> element.');
  return JSON.parse(json) as PublicSettings;
}
