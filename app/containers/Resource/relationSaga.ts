import { all, call, delay, put, select, takeLatest } from 'typed-redux-saga';
import loadPage from 'api/loadPage';
import { dialectOf } from 'shared/backEnd/dialect';
import { foldCase } from 'shared/list';
import { labelOf, type Related } from 'shared/resource';
import type { Target } from 'shared/ruleTraits';
import type { Rules } from 'shared/validation';
import type { ActionFor } from './actions';
import type { Parts } from './parts';
import type { AnyRow } from './types';

const TYPING_PAUSE_MS = 200;
const PAGES_PER_SCAN = 10;

/** `rows` with the names of the rows that they refer to, where the back end has sent only ids. */
export function* withNames<Row extends AnyRow, R extends Rules>(
  { api, callApi, relations }: Parts<Row, R>,
  rows: Row[],
) {
  let named = rows as (Row & Record<string, unknown>)[];
  for (const { field, name, target } of relations) {
    const isUnnamed = (row: Record<string, unknown>) => row[name] === null && row[field] !== null;
    // Our own API sends every name that the user may read.
    if (target.table) {
      const hidden = (id: unknown) => ({ [name]: { id, name: null, isHidden: true } });
      named = named.map((row) => (isUnnamed(row) ? { ...row, ...hidden(row[field]) } : row));
    }
    if (!target.title || !dialectOf(target).can.get) continue;
    const ids = [...new Set(named.filter(isUnnamed).map((row) => String(row[field])))];
    const results = yield* all(ids.map((id) => call(callApi<Related>, api.getRelated(target, id))));
    named = named.map((row) => {
      const result = results[ids.indexOf(String(row[field]))];
      return result?.ok ? { ...row, [name]: result.answer } : row;
    });
  }
  return named as Row[];
}

/** Finds the rows that a relation can refer to. */
export default function* relationSaga<Row, R extends Rules>(parts: Parts<Row, R>) {
  const { actions, about, selectors, api, callApi, relations } = parts;

  const searchPage = (target: Target, text: string, page: number) =>
    loadPage(dialectOf(target).paging, page, (at) => callApi(api.search(target, text, at)));

  /** For a back end that cannot search. Each "Show more" reads some more of its pages. */
  function* scan(target: Target, text: string, round: number) {
    const found = { items: [] as Related[], hasNext: true };
    for (let step = 1; step <= PAGES_PER_SCAN && found.hasNext; step += 1) {
      const result = yield* searchPage(target, '', (round - 1) * PAGES_PER_SCAN + step);
      if (!result.ok) return result;
      const { items, hasNext } = result.answer;
      found.items.push(...items.filter((item) => foldCase(labelOf(item)).includes(foldCase(text))));
      found.hasNext = hasNext;
    }
    return { ok: true, answer: found } as const;
  }

  function* find(target: Target, text: string, page: number) {
    // Rows without a title are known by their ids.
    const id = target.title ? undefined : /^#?(\d+)$/.exec(text)?.[1];
    const one = id ? yield* callApi(api.getRelated(target, id)) : undefined;
    if (one?.ok)
      return { ok: true, answer: { items: [one.answer] as Related[], hasNext: false } } as const;
    const mustScan = text && !dialectOf(target).search;
    return mustScan ? yield* scan(target, text, page) : yield* searchPage(target, text, page);
  }

  // Watchers for each relation, so that one's request does not cancel another's.
  for (const { field, target } of relations) {
    yield* takeLatest(about('search', field), function* search() {
      const { text, page } = yield* select(selectors.search, field);
      if (text && page === 1) yield* delay(TYPING_PAUSE_MS);
      const result = yield* find(target, text, page);
      yield* put(
        result.ok
          ? actions.found(field, result.answer)
          : actions.searchFailed(field, result.failure),
      );
    });

    yield* takeLatest(
      about('loadRelated', field),
      function* fetchRelated({ id }: ActionFor<'loadRelated'>) {
        const result = yield* callApi(api.getRelated(target, String(id)));
        const known = yield* select(selectors.chosen, field);
        const unnamed = known?.id === id ? known : { id, name: null };
        yield* put(actions.relatedLoaded(field, result.ok ? result.answer : unnamed));
      },
    );
  }
}
