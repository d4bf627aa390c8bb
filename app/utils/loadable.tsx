import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { reloadIfOutdated } from './builds';

export { getOwnBuild, reloadIfOutdated } from './builds';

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
