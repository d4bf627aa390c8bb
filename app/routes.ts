import { createElement, type ComponentType } from 'react';
import { defineMessage, type MessageDescriptor } from 'react-intl';
import { matchPath, type RouteComponentProps } from 'react-router-dom';
import { createSelector } from 'reselect';
import type { Colours } from 'components/Layout';
import LoadingIndicator from 'components/LoadingIndicator';
import FeaturesPage from 'containers/FeaturesPage/Loadable'; // @example
import HomePage from 'containers/HomePage/Loadable';
import LoginPage from 'containers/LoginPage/Loadable'; // @example
import TopicPage from 'containers/TopicPage/Loadable'; // @example
import { selectPathname } from 'store/selectors';
import loadable from 'utils/loadable';

/** The colours of the frame around a page. `nav` is for while the nav is open. */
export const schemes = {
  paper: { headingIsLight: false, logoIsLight: false, footerIsLight: true },
  accent: { headingIsLight: true, logoIsLight: true, footerIsLight: true },
  grounded: { headingIsLight: false, logoIsLight: true, footerIsLight: false },
  nav: { headingIsLight: true, logoIsLight: true, footerIsLight: false },
} satisfies Record<string, Colours>;

export interface PageRoute {
  path: string;
  /** False lets the page have nested routes of its own. */
  exact?: boolean;
  component: ComponentType | ComponentType<RouteComponentProps>;
  colours: Colours;
  /** False leaves the first render to the browser. So does a parameter in the path. */
  prerender?: boolean;
  /** A page without a label stays out of the nav. */
  navLabel?: MessageDescriptor;
}

/** The first match wins. */
export const routes: readonly PageRoute[] = [
  {
    path: '/',
    component: HomePage,
    colours: schemes.paper,
    navLabel: defineMessage({ id: 'app.routes.home', defaultMessage: 'Home' }),
  },
  { path: '/topics/:topic', exact: false, component: TopicPage, colours: schemes.paper }, // @example
  { path: '/login', component: LoginPage, colours: schemes.paper }, // @example
  // @example-start
  {
    path: '/features',
    component: FeaturesPage,
    colours: schemes.accent,
    navLabel: defineMessage({ id: 'app.routes.features', defaultMessage: 'Features' }),
  },
  // @example-end
];

const importNotFound = () =>
  import(/* webpackChunkName: "NotFoundPage" */ 'containers/NotFoundPage');

export const notFoundRoute: PageRoute = {
  path: '*',
  component: loadable(importNotFound, { fallback: createElement(LoadingIndicator) }),
  colours: schemes.grounded,
};

/** `url` is the part of the path that the route matched, so a nested route leaves it as it is. */
export function findPage(pathname: string) {
  for (const route of routes) {
    const match = matchPath(pathname, { path: route.path, exact: route.exact ?? true });
    if (match) return { route, url: match.url };
  }
  return { route: notFoundRoute, url: pathname };
}

export const selectPage = createSelector([selectPathname], findPage);
