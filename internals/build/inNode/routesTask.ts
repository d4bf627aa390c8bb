import { loadBundle, loadedChunks } from './loadBundle';
import type * as Entry from './routesEntry';
import { silenceApp, simulateBrowser } from './simulateBrowser';

export default async function routesTask(input: { folder: string; html: string; path: string }) {
  silenceApp();
  simulateBrowser(input.html, input.path);
  const { table, loadHomePage } = (await loadBundle(input.folder)) as typeof Entry;
  await loadHomePage();
  return { routes: table, homeChunks: loadedChunks(input.folder) };
}
