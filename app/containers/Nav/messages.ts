import { defineMessages } from 'react-intl';

export default defineMessages({
  menu: { id: 'app.Nav.menu', defaultMessage: 'Menu' },
  nav: { id: 'app.Nav.nav', defaultMessage: 'Main' },
});
