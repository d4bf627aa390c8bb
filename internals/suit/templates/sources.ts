import path from 'node:path';
import { movedName, type Moves } from '../../migrated/moves';
import { actionsOf } from '../model';
import { forAction, forField, forReducer } from '../naming';
import type { Sources } from '../write/imports';
import type { Container } from './container';
import { actionsName } from './props';

const MEMBERS = {
  '@testing-library/react': ['renderHook'],
  immutable: ['Record', 'RecordOf'],
  react: ['createElement', 'useMemo'],
  'react-redux': ['Provider'],
  redux: ['UnknownAction'],
  'redux-saga': ['runSaga', 'stdChannel'],
  reselect: ['createStructuredSelector'],
  'typed-redux-saga': [
    'call',
    'debounce',
    'delay',
    'put',
    'select',
    'takeEvery',
    'takeLatest',
    'takeLeading',
    'throttle',
  ],
  'store/hooks': ['useAppDispatch', 'useAppSelector'],
  'store/rootReducer': ['createRootState'],
  'store/selectors': ['sliceSelector'],
  'store/types': ['ActionOf', 'RootState'],
  'testing/renderWithProviders': ['createTestStore'],
  'utils/effects': ['callAbortable', 'restartOn'],
  'utils/injectReducer': ['useInjectReducer'],
  'utils/injectSaga': ['useInjectSaga'],
  'utils/request': ['fetchJson', 'toFailure', 'urlPart'],
  'utils/settings': ['apiUrl'],
};

/** Where `file`, one of a container's, can import each name that generated code may use. */
export function sourcesFor(container: Container, file: string, moves: Moves): Sources {
  const { suit, shares, slice, isBeside } = container;
  const sources: Sources = new Map();
  const add = (from: string, names: string[], as?: string) => {
    for (const name of names) sources.set(name, { from, as });
  };
  const here = path.posix.dirname(`${suit.folder}/${file}`);
  const moduleIn = (folder: string, name: string) =>
    folder !== suit.folder && folder.startsWith('app/containers/')
      ? `${folder.slice('app/'.length)}/${name}`
      : path.posix.relative(here, `${folder}/${name}`).replace(/^(?!\.)/, './');
  const own = (name: string) => moduleIn(suit.folder, name);

  // There, `Record` is TypeScript's own, and every other name is the user's to declare.
  if (file === 'types.ts') return sources;

  for (const [from, names] of Object.entries(MEMBERS)) add(movedName(moves, file, from), names);
  // Elsewhere the user is more likely to mean TypeScript's Record.
  if (file !== 'reducer.ts') sources.delete('Record');

  add(own('actions'), ['actions'], '*');
  add(own('constants'), [slice.key]);
  add(own('reducer'), [slice.state]);
  add(own('reducer'), ['suitReducer'], isBeside ? undefined : 'default');
  add(own('saga'), ['suitSaga'], isBeside ? undefined : 'default');
  add(own('useSuit'), ['useSuit'], 'default');

  for (const { constant, payload, worker } of actionsOf(suit).map(({ name }) => forAction(name))) {
    add(own('constants'), [constant]);
    add(own('types'), [payload]);
    add(own('saga'), [worker]);
  }
  for (const { name, fields } of suit.reducers) {
    const { type, selector } = forReducer(name);
    add(own('types'), [type]);
    add(own('selectors'), [
      selector,
      ...fields.map((field) => forField(name, field.name).selector),
    ]);
  }
  for (const { folder, reducer, fields, actions } of shares) {
    add(moduleIn(folder, 'actions'), [actionsName(container, folder)], '*');
    if (file !== 'useSuit.ts') continue;
    add(
      moduleIn(folder, 'types'),
      actions.map(({ name }) => forAction(name).payload),
    );
    add(
      moduleIn(folder, 'selectors'),
      fields.map(({ name }) => forField(reducer, name).selector),
    );
  }
  return sources;
}
