import { matchPath } from 'react-router-dom';
import { createSelector } from 'reselect';
import { notFoundRoute, routes } from 'routes';
import { selectPathname } from 'store/routerSelectors';

/** `url` is the part of the path that the route matched, so a nested route leaves it as it is. */
export function findPage(pathname: string) {
  for (const route of routes) {
    const match = matchPath(pathname, { path: route.path, exact: route.exact ?? true });
    if (match) return { route, url: match.url };
  }
  return { route: notFoundRoute, url: pathname };
}

export const selectPage = createSelector([selectPathname], findPage);
