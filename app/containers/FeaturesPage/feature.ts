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
  footer: FooterNote,
} satisfies Feature;
