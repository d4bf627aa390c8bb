import { defineMessages } from 'react-intl';

export default defineMessages({
  links: { id: 'app.TopicPage.links', defaultMessage: 'Links' },
  add: { id: 'app.TopicPage.add', defaultMessage: 'Add a link' },
  empty: { id: 'app.TopicPage.empty', defaultMessage: 'No links yet. Add the first one.' },
  count: {
    id: 'app.TopicPage.count',
    defaultMessage: '{count, plural, one {# link} other {# links}} shown',
  },
  more: { id: 'app.TopicPage.more', defaultMessage: 'Load more' },
  confirm: { id: 'app.TopicPage.confirm', defaultMessage: 'Delete this link?' },
  keep: { id: 'app.TopicPage.keep', defaultMessage: 'Keep it' },
  delete: { id: 'app.TopicPage.delete', defaultMessage: 'Delete' },
  notDeleted: { id: 'app.TopicPage.notDeleted', defaultMessage: 'The link was not deleted.' },
});
