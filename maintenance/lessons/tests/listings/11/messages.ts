import { defineMessages } from 'react-intl';

export default defineMessages({
  check: { id: 'app.MyVersion.check', defaultMessage: 'Check ({checks})' },
});
