import { delay, put, select, takeLatest } from 'typed-redux-saga';
import type { Rules } from 'shared/validation';
import { MAIN_LIST, type ActionFor, type EventName } from './actions';
import type { Parts } from './parts';

const TYPING_PAUSE_MS = 200;

/** Loads lists and rows, and finds the rows that a relation can refer to. */
export default function* readSaga<Row, R extends Rules>(parts: Parts<Row, R>) {
  const { actions, typeOf, selectors, api, callApi, relations } = parts;

  function* fetchList(name: string) {
    const { query } = yield* select(selectors.list, name);
    const result = yield* callApi(api.list(query));
    yield* put(
      result.ok
        ? actions.listLoaded(name, result.answer)
        : actions.listFailed(name, result.failure),
    );
  }

  function* fetchRow({ id }: ActionFor<'loadRow'>) {
    const result = yield* callApi(api.get(id));
    yield* put(
      result.ok ? actions.rowLoaded(id, result.answer) : actions.rowFailed(id, result.failure),
    );
  }

  /** A pattern for the actions of `event` that concern one list or one field. */
  const about =
    (event: EventName, name: string) => (action: { type: string; list?: string; field?: string }) =>
      action.type === typeOf(event) && (action.list ?? action.field) === name;

  // The user may be back at the list by the time that a save or a deletion is done.
  const changes = [typeOf('saved'), typeOf('removed')];
  yield* takeLatest([about('loadList', MAIN_LIST), ...changes], () => fetchList(MAIN_LIST));
  yield* takeLatest(typeOf('loadRow'), fetchRow);

  // Watchers for each relation, so that one's request does not cancel another's.
  for (const { field, target } of relations) {
    yield* takeLatest(about('loadList', field), () => fetchList(field));

    yield* takeLatest(about('search', field), function* search() {
      const { text, page } = yield* select(selectors.search, field);
      if (text && page === 1) yield* delay(TYPING_PAUSE_MS);
      // Rows without a title are known by their ids.
      const id = target.title ? undefined : /^#?(\d+)$/.exec(text)?.[1];
      if (id) {
        const one = yield* callApi(api.getRelated(target, id));
        if (one.ok)
          return yield* put(actions.found(field, { items: [one.answer], hasNext: false }));
      }
      const result = yield* callApi(api.search(target, text, page));
      return yield* put(
        result.ok
          ? actions.found(field, result.answer)
          : actions.searchFailed(field, result.failure),
      );
    });

    yield* takeLatest(
      about('loadRelated', field),
      function* fetchRelated({ id }: ActionFor<'loadRelated'>) {
        const result = yield* callApi(api.getRelated(target, id));
        yield* put(actions.relatedLoaded(field, result.ok ? result.answer : { id, name: null }));
      },
    );
  }
}
