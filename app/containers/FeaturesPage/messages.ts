import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.FeaturesPage.title', defaultMessage: 'Features' },
  intro: {
    id: 'app.FeaturesPage.intro',
    defaultMessage: 'What your product starts with, and where to read how it works.',
  },
  stateTitle: { id: 'app.FeaturesPage.stateTitle', defaultMessage: 'One typed store' },
  stateText: {
    id: 'app.FeaturesPage.stateText',
    defaultMessage:
      'State is a tree of Immutable records. Each page brings its own reducer, and selectors work out the rest.',
  },
  sagasTitle: { id: 'app.FeaturesPage.sagasTitle', defaultMessage: 'Side effects in sagas' },
  sagasText: {
    id: 'app.FeaturesPage.sagasText',
    defaultMessage:
      'A new search aborts the old one, long lists arrive page by page, and every failure has a name.',
  },
  snapshotsTitle: { id: 'app.FeaturesPage.snapshotsTitle', defaultMessage: 'State snapshots' },
  snapshotsText: {
    id: 'app.FeaturesPage.snapshotsText',
    defaultMessage:
      'Open the menu and close it again. The colours return, although the menu knows nothing of this page.',
  },
  languagesTitle: { id: 'app.FeaturesPage.languagesTitle', defaultMessage: 'Any language' },
  languagesText: {
    id: 'app.FeaturesPage.languagesText',
    defaultMessage:
      'Translations load on demand. Numbers, dates and writing direction follow along.',
  },
  editingTitle: { id: 'app.FeaturesPage.editingTitle', defaultMessage: 'Edits without reloads' },
  editingText: {
    id: 'app.FeaturesPage.editingText',
    defaultMessage:
      'Save a component, a style, a reducer, a saga or a translation. The page updates and keeps its state.',
  },
  testsTitle: { id: 'app.FeaturesPage.testsTitle', defaultMessage: 'Tests to learn from' },
  testsText: {
    id: 'app.FeaturesPage.testsText',
    defaultMessage:
      'From a single reducer to a journey in a real browser, there is an example of each kind.',
  },
});
