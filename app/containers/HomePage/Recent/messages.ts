import { defineMessages } from 'react-intl';

export default defineMessages({
  recent: { id: 'app.HomePage.recent', defaultMessage: 'Recent' },
  clear: { id: 'app.HomePage.clearRecent', defaultMessage: 'Clear' },
  suggested: { id: 'app.HomePage.suggested', defaultMessage: 'Try' },
});
