import type { Action } from 'redux';
import { fork, type SagaGenerator } from 'typed-redux-saga';
import type { Rules } from 'shared/validation';
import { createParts, type Parts } from './parts';
import readSaga from './readSaga';
import { createReducer } from './reducer';
import relationSaga from './relationSaga';
import type { State } from './state';
import type { AnyRow, Definition } from './types';
import writeSaga from './writeSaga';

interface Additions<Row, R extends Rules> {
  /** Further cases. It sees every action, after the shared reducer has. */
  reducer?: (state: State<Row>, action: Action) => State<Row>;
  /** Runs beside the shared sagas, and starts again with them when the user changes. */
  saga?: (resource: Parts<Row, R>) => SagaGenerator<void>;
}

/** The slice, actions, selectors and sagas of one kind of row. The pages in this folder take the result. */
export default function createResource<Row extends AnyRow, R extends Rules>(
  definition: Definition<Row, R> & Additions<NoInfer<Row>, NoInfer<R>>,
) {
  const { key, access, reducer: ownReducer, saga: ownSaga } = definition;
  const parts = createParts<Row, R>(definition);

  function* watch() {
    yield* fork(() => readSaga(parts));
    yield* fork(() => relationSaga(parts));
    yield* fork(() => writeSaga(parts));
    if (ownSaga) yield* fork(ownSaga, parts);
  }

  function* saga() {
    yield* access ? access.perUser(watch, parts.actions.userChanged()) : watch();
  }

  return { ...parts, reducer: createReducer(key, parts.initialState, ownReducer), saga };
}

export type Resource<Row extends AnyRow, R extends Rules> = ReturnType<
  typeof createResource<Row, R>
>;

/** What each page and field in this folder takes. */
export interface ResourceProps<Row extends AnyRow, R extends Rules> {
  resource: Resource<Row, R>;
}
