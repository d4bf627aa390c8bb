import type { ComponentType, ReactNode } from 'react';
import type { MessageDescriptor } from 'react-intl';
import type { RouteComponentProps } from 'react-router-dom';
import type { Middleware, StoreEnhancer } from 'redux';
import type { SagaMonitor } from 'redux-saga';
import type { FirstRequest } from 'api/firstRequest/types';
import type { Colours } from 'components/Layout/schemes';
import type { RootState, SliceReducer } from 'store/types';

export interface PageRoute {
  path: string;
  /** False lets the page have nested routes of its own. */
  exact?: boolean;
  component: ComponentType | ComponentType<RouteComponentProps>;
  /** For the layout around the page. The default is `schemes.paper`. */
  colours?: Colours;
  /** False leaves the first render to the browser. So does a parameter in the path. */
  prerender?: boolean;
  /** The browser starts it with the HTML, and the page's saga gets its answer. */
  firstRequest?: FirstRequest;
  /** A page without a label stays out of the nav. */
  navLabel?: MessageDescriptor;
  /** For a link that not everyone gets. It guards nothing. */
  showsInNav?: (state: RootState) => boolean;
}

/** What a folder plugs into the app. All of it is in the first download, so keep pages lazy. */
export interface Feature {
  routes?: readonly PageRoute[];

  /** In the app bar, after the logo. */
  bar?: ComponentType;
  /** In the open nav, below the links to the pages. */
  nav?: ComponentType<{ onChoose: () => void }>;
  /** Keeps the links to the pages in the menu, also where the app bar has room for them. */
  hidesBarLinks?: boolean;
  footer?: ComponentType;
  /** Outside the layout, on every page: a toast, a banner. */
  overlay?: ComponentType;
  /** Around the whole app, and around what a test renders: a UI kit's theme, for instance. */
  provider?: ComponentType<{ children: ReactNode }>;

  /** Slices that are there from the start, by key. A page injects its own instead. */
  reducers?: Record<string, SliceReducer>;
  middleware?: readonly Middleware[];
  enhancers?: readonly StoreEnhancer[];
  sagaMonitor?: SagaMonitor;
}
