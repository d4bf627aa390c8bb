import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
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

type Outcome<Props> = { Component: ComponentType<Props> } | { error: unknown };

const loaders = new WeakMap<object, () => Promise<unknown>>();

/** Fetches a loadable component's code, so that its first render needs no fallback. Never rejects. */
export const preload = async (component: object) => void (await loaders.get(component)?.());

/**
 * A component whose code is fetched when it first mounts. A failure reaches the error boundary.
 * Not `React.lazy`, which remembers a failure for good, and whose Suspense boundary throws the
 * prerendered markup away when the store changes early.
 */
export default function loadable<Props extends object>(
  importComponent: () => Promise<{ default: ComponentType<Props> }>,
  { fallback = null }: { fallback?: ReactNode } = {},
) {
  let loaded: Outcome<Props> | undefined;

  const load = (): Promise<Outcome<Props>> =>
    importComponent().then(
      (module) => (loaded = { Component: module.default }),
      (error: unknown) => ({ error }),
    );

  function Loadable(props: Props) {
    const [outcome, setOutcome] = useState(loaded);

    useEffect(() => {
      if (outcome) return;
      void load().then(async (result) => {
        if (!('error' in result && (await reloadIfOutdated()))) setOutcome(result);
      });
    }, [outcome]);

    if (!outcome) return fallback;
    if ('error' in outcome) throw outcome.error;
    return <outcome.Component {...props} />;
  }

  loaders.set(Loadable, load);
  return Loadable;
}
