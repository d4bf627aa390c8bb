import { defineMessage } from 'react-intl';
import { schemes } from 'components/Layout/schemes';
import type { Feature } from 'containers/App/types';
import FooterNote from './FooterNote';
import FeaturesPage from './Loadable';

export default {
  routes: [
    {
      path: '/features',
      component: FeaturesPage,
      colours: schemes.accent,
      navLabel: defineMessage({ id: 'app.routes.features', defaultMessage: 'Features' }),
    },
  ],
  // The example is here to show the drawer, and the colours that return when it closes.
  hidesBarLinks: true,
  footer: FooterNote,
} satisfies Feature;
