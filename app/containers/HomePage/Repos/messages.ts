import { defineMessages } from 'react-intl';

export default defineMessages({
  count: {
    id: 'app.HomePage.count',
    defaultMessage: '{total, plural, one {# repository} other {# repositories}}',
  },
  countFiltered: {
    id: 'app.HomePage.countFiltered',
    defaultMessage: '{shown, number} of {total, plural, one {# repository} other {# repositories}}',
  },
  partial: {
    id: 'app.HomePage.partial',
    defaultMessage: 'This list is partial: the first {count, number} so far.',
  },
  partialOf: {
    id: 'app.HomePage.partialOf',
    defaultMessage: 'This list is partial: {count, number} of up to {most, number}.',
  },
  saved: {
    id: 'app.HomePage.saved',
    defaultMessage:
      'Saved on this device on {date, date, medium} at {date, time, short}.{isPartial, select, true { This list is partial.} other {}}',
  },
  refresh: { id: 'app.HomePage.refresh', defaultMessage: 'Refresh' },
  progress: { id: 'app.HomePage.progress', defaultMessage: 'Share loaded' },
  loadMore: { id: 'app.HomePage.loadMore', defaultMessage: 'Load more' },
  loadingMore: { id: 'app.HomePage.loadingMore', defaultMessage: 'Loading…' },
  filter: { id: 'app.HomePage.filter', defaultMessage: 'Filter' },
  language: { id: 'app.HomePage.language', defaultMessage: 'Written in' },
  anyLanguage: { id: 'app.HomePage.anyLanguage', defaultMessage: 'Anything' },
  sort: { id: 'app.HomePage.sort', defaultMessage: 'Sort by' },
  updated: { id: 'app.HomePage.updated', defaultMessage: 'Last update' },
  stars: { id: 'app.HomePage.stars', defaultMessage: 'Stars' },
  forks: { id: 'app.HomePage.forks', defaultMessage: 'Forks' },
  name: { id: 'app.HomePage.name', defaultMessage: 'Name' },
  noMatch: { id: 'app.HomePage.noMatch', defaultMessage: 'No repository matches these filters.' },
  clearFilters: { id: 'app.HomePage.clearFilters', defaultMessage: 'Show all' },
});
