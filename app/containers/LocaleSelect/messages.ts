import { defineMessages } from 'react-intl';

export default defineMessages({
  label: { id: 'app.LocaleSelect.label', defaultMessage: 'Language' },
  failed: {
    id: 'app.LocaleSelect.failed',
    defaultMessage: 'That language could not be loaded. Check your connection and choose it again.',
  },
});
