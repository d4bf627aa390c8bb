import { defineMessages } from 'react-intl';

export default defineMessages({
  available: { id: 'app.UpdateNotice.available', defaultMessage: 'A new version is available.' },
  update: { id: 'app.UpdateNotice.update', defaultMessage: 'Update' },
});
