import { put, select, takeLatest } from 'typed-redux-saga';
import loadPage, { misfit } from 'api/loadPage';
import type { FilteredQuery } from 'shared/filteredQuery';
import type { Rules } from 'shared/validation';
import { MAIN_LIST, type ActionFor } from './actions';
import type { Parts } from './parts';
import { withNames } from './relationSaga';
import type { AnyRow } from './types';

const NOT_FOUND = { ok: false, failure: { code: 'not_found' } } as const;

/** Loads lists and rows. */
export default function* readSaga<Row extends AnyRow, R extends Rules>(parts: Parts<Row, R>) {
  const { actions, typeOf, about, selectors, api, callApi, relations, dialect, can } = parts;
  let shown = { page: 1, content: '' };

  function* fetchPage(query: FilteredQuery) {
    const { page } = query;
    const result = yield* loadPage(dialect.paging, page, (at) => callApi(api.list(query, at)));
    if (!result.ok || result.answer.items.length < 2) return result;

    const { items } = result.answer;
    const content = JSON.stringify([{ ...query, page: 0 }, items.map(({ id }) => id)]);
    if (page === shown.page + 1 && content === shown.content) {
      return misfit('The back end sent the page before again. Correct the adapter’s `paging`.');
    }
    shown = { page, content };
    return result;
  }

  function* fetchList(name: string) {
    const { query } = yield* select(selectors.list, name);
    const result = yield* fetchPage(query);
    if (!result.ok) return yield* put(actions.listFailed(name, result.failure));
    const items = yield* withNames(parts, result.answer.items);
    return yield* put(actions.listLoaded(name, { ...result.answer, items }));
  }

  function* fetchRow({ id }: ActionFor<'loadRow'>) {
    // Without a way to ask for one row, there are only those that a list or a save has brought.
    const known = yield* select(selectors.row, id);
    const stored = known ? ({ ok: true, answer: known } as const) : NOT_FOUND;
    const result = can.get ? yield* callApi(api.get(id)) : stored;
    if (!result.ok) return yield* put(actions.rowFailed(id, result.failure));
    const [row = result.answer] = yield* withNames(parts, [result.answer]);
    return yield* put(actions.rowLoaded(id, row));
  }

  // The user may be back at the list by the time that a save or a deletion is done.
  const changes = can.list ? [typeOf('saved'), typeOf('removed')] : [];
  yield* takeLatest([about('loadList', MAIN_LIST), ...changes], () => fetchList(MAIN_LIST));
  yield* takeLatest(typeOf('loadRow'), fetchRow);
  for (const { field } of relations) {
    yield* takeLatest(about('loadList', field), () => fetchList(field));
  }
}
