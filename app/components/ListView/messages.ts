import { defineMessages } from 'react-intl';

export default defineMessages({
  filter: { id: 'app.ListView.filter', defaultMessage: 'Filter' },
  noMatch: { id: 'app.ListView.noMatch', defaultMessage: 'Nothing matches “{text}”.' },
  noFilterMatch: {
    id: 'app.ListView.noFilterMatch',
    defaultMessage: 'Nothing matches these filters.',
  },
  total: {
    id: 'app.ListView.total',
    defaultMessage: '{total, plural, one {# row} other {# rows}}',
  },
  moreThan: { id: 'app.ListView.moreThan', defaultMessage: '{total, number}+ rows' },
  showAll: { id: 'app.ListView.showAll', defaultMessage: 'Show all' },
  pastEnd: { id: 'app.ListView.pastEnd', defaultMessage: 'The list ends before this page.' },
  toStart: { id: 'app.ListView.toStart', defaultMessage: 'Go to the first page' },
  shown: {
    id: 'app.ListView.shown',
    defaultMessage: '{count, plural, one {# row} other {# rows}} on page {page, number}',
  },
  pages: { id: 'app.ListView.pages', defaultMessage: 'Pages of the list' },
  page: { id: 'app.ListView.page', defaultMessage: 'Page {page, number}' },
  previous: { id: 'app.ListView.previous', defaultMessage: 'Previous' },
  next: { id: 'app.ListView.next', defaultMessage: 'Next' },
});
