import { createSelector } from 'reselect';
import { schemes } from 'components/Layout/schemes';
import type { PageRoute } from 'containers/App/types';
import NotFoundPage from 'containers/NotFoundPage/Loadable';
import { features } from 'features';
import { selectPathname } from 'store/selectors';
import { preload } from 'utils/loadable';
import matchRoute from 'utils/matchRoute';

export { schemes, type PageRoute };
export type { Entry as FirstRequestEntry, FirstRequest } from 'api/firstRequest/types';

/** The pages of all features. The first match wins. */
export const routes: readonly PageRoute[] = features.flatMap((feature) => feature.routes ?? []);

export const notFoundRoute: PageRoute = {
  path: '*',
  component: NotFoundPage,
  colours: schemes.grounded,
};

export const findPage = (pathname: string) =>
  matchRoute(routes, pathname) ?? { route: notFoundRoute, url: pathname };

/** Fetches the code of the page at this path. */
export const preloadPage = (pathname: string) => preload(findPage(pathname).route.component);

export const selectPage = createSelector([selectPathname], findPage);
