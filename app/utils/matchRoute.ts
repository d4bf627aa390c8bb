import { matchPath } from 'react-router-dom';

/** The first route that matches. `url` is the part that it matched, so a nested route leaves it as it is. */
export default function matchRoute<Route extends { path: string; exact?: boolean }>(
  routes: readonly Route[],
  pathname: string,
) {
  for (const route of routes) {
    const match = matchPath(pathname, { path: route.path, exact: route.exact ?? true });
    if (match) return { route, url: match.url };
  }
  return undefined;
}
