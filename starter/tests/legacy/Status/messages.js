import { defineMessages } from 'react-intl';

export const scope = 'legacy.containers.Status';

export default defineMessages({
  title: { id: `${scope}.title`, defaultMessage: 'Server status' },
});
