import { defineMessages } from 'react-intl';

export default defineMessages({
  total: { id: 'legacy.containers.Tally.total', defaultMessage: 'Total: {total, number}' },
});
