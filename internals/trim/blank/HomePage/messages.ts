import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.HomePage.title', defaultMessage: 'Welcome' },
  intro: {
    id: 'app.HomePage.intro',
    defaultMessage: 'Edit this page in app/containers/HomePage, or add one with npm run generate.',
  },
});
