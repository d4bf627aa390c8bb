import { BASE_PATH } from './settings';

/** The build that this page came from. There is none in development. */
export const getOwnBuild = () => document.documentElement.dataset.build;

/**
 * A deploy removes the chunks that an open tab still expects. If that is what happened, this reloads
 * the page and resolves to true: once for each new build, so that it can never loop.
 */
export async function reloadIfOutdated(): Promise<boolean> {
  if (!getOwnBuild()) return false;
  try {
    const response = await fetch(`${BASE_PATH}site.json`, { cache: 'no-store' });
    const { build } = (await response.json()) as { build: string };
    const key = `reloaded-for:${build}`;
    if (build === getOwnBuild() || sessionStorage.getItem(key)) return false;

    sessionStorage.setItem(key, 'yes');
    location.reload();
    return true;
  } catch {
    // Offline, or no storage to count reloads in. The error boundary offers one instead.
    return false;
  }
}
