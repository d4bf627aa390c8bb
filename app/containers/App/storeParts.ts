import { features } from 'features';

/** What the features add to the store. */
export default function storeParts() {
  return {
    reducers: features.flatMap((feature) => Object.entries(feature.reducers ?? {})),
    // Each once, because several features may ask for the same one, such as redux-thunk.
    middleware: [...new Set(features.flatMap((feature) => feature.middleware ?? []))],
    enhancers: features.flatMap((feature) => feature.enhancers ?? []),
    monitors: features.flatMap((feature) => feature.sagaMonitor ?? []),
  };
}

// A new page or item takes a hot update. The store is made once, so a change to its parts reloads.
if (module.hot) {
  const list = () => Object.values(storeParts()).flat(2);
  const first = list();
  module.hot.accept('features', () => {
    const now = list();
    if (now.length !== first.length || now.some((part, at) => part !== first[at]))
      location.reload();
  });
}
