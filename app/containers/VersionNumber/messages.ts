import { defineMessages } from 'react-intl';

export default defineMessages({
  version: { id: 'app.VersionNumber.version', defaultMessage: 'v{version}' },
});
