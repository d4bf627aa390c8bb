import { defineMessages } from 'react-intl';

export default defineMessages({
  add: { id: 'legacy.containers.Tally.add', defaultMessage: 'Add' },
  total: { id: 'legacy.containers.Tally.total', defaultMessage: 'Total: {total, number}' },
});
