import type { ComponentType } from 'react';
import { defineMessage, type MessageDescriptor } from 'react-intl';
import type { RouteComponentProps } from 'react-router-dom';
import { schemes, type Colours } from 'components/Layout/colours';
import FeaturesPage from 'containers/FeaturesPage/Loadable'; // @example
import HomePage from 'containers/HomePage/Loadable';
import LoginPage from 'containers/LoginPage/Loadable'; // @example
import NotFoundPage from 'containers/NotFoundPage/Loadable';
import TopicPage from 'containers/TopicPage/Loadable'; // @example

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

export const notFoundRoute: PageRoute = {
  path: '*',
  component: NotFoundPage,
  colours: schemes.grounded,
};
