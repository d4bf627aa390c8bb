import { defineMessage } from 'react-intl';
import { schemes } from 'components/Layout/schemes';
import type { Feature } from 'containers/App/types';
import HomePage from './Loadable';

export default {
  routes: [
    {
      path: '/',
      component: HomePage,
      colours: schemes.paper,
      navLabel: defineMessage({ id: 'app.routes.home', defaultMessage: 'Home' }),
    },
  ],
} satisfies Feature;
