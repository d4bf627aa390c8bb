import type { ComponentType } from 'react';
import loadable from 'utils/loadable';

const Nothing: ComponentType = () => null;

// A first visit has no recent searches, so they come with the list. The page can do without them.
export default loadable(() =>
  // Not before the stored names, which would push the others aside.
  import(/* webpackChunkName: "storage" */ 'store/storage')
    .then(() => import(/* webpackChunkName: "Repos" */ './index'))
    .catch(() => ({ default: Nothing })),
);
