import { quote } from '../format';
import type { Names } from '../names';
import { hasActions, textsOf, type Feature } from './feature';
import * as redux from './redux';
import * as tests from './tests';
import * as view from './view';

export const loadable = ({ pascal }: Names) => `
  import { createElement } from 'react';
  import LoadingIndicator from 'components/LoadingIndicator';
  import loadable from 'utils/loadable';

  export default loadable(() => import(/* webpackChunkName: "${pascal}" */ './index'), {
    fallback: createElement(LoadingIndicator),
  });`;

const messages = (feature: Feature) => `
  import { defineMessages } from 'react-intl';

  export default defineMessages({
    ${textsOf(feature)
      .map(({ key, id, text }) => `${key}: { id: '${id}', defaultMessage: ${quote(text)} },`)
      .join('\n')}
  });`;

const styles = ({ camel }: Feature) => `.${camel} {
  display: grid;
  justify-items: start;
  gap: var(--space-3);
}
`;

/** A folder's files by name. One that the options leave out has no text. */
export function filesOf(feature: Feature): Record<string, string | false | undefined> {
  const isComponent = feature.kind === 'component';
  return {
    'index.tsx': isComponent ? view.component(feature) : view.container(feature),
    'Loadable.ts': feature.lazy && loadable(feature),
    'messages.ts': feature.messages && messages(feature),
    'styles.module.css': feature.styles && styles(feature),
    'constants.ts': hasActions(feature) && redux.constants(feature),
    'actions.ts': hasActions(feature) && redux.actions,
    'reducer.ts': feature.reducer && redux.reducer(feature),
    'selectors.ts': feature.reducer && redux.selectors,
    'saga.ts': feature.saga && redux.saga(feature),
    'tests/index.test.tsx': isComponent ? tests.component(feature) : tests.container(feature),
    'tests/reducer.test.ts': feature.reducer && tests.reducer(feature),
    'tests/saga.test.ts': feature.saga && tests.saga(feature),
  };
}
