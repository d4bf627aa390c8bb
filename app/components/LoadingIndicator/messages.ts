import { defineMessages } from 'react-intl';

export default defineMessages({
  loading: { id: 'app.LoadingIndicator.loading', defaultMessage: 'Loading' },
});
