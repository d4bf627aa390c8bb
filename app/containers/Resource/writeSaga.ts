import { replace } from 'connected-react-router';
import { matchPath } from 'react-router-dom';
import { put, select, takeEvery } from 'typed-redux-saga';
import { invalidFields } from 'api/failure';
import type { Rules, ValuesOf } from 'shared/validation';
import { selectPathname } from 'store/selectors';
import { NEW, wouldOverwrite } from 'utils/drafts';
import type { ActionFor } from './actions';
import type { Parts } from './parts';
import { withNames } from './relationSaga';
import type { AnyRow } from './types';

const CONFLICT = { ok: false, failure: { code: 'conflict' } } as const;

/** A user who has moved on in the meantime stays where they are. */
function* leave(from: string, to: string) {
  const pathname = yield* select(selectPathname);
  if (matchPath(pathname, { path: decodeURI(from), exact: true })) yield* put(replace(to));
}

/** Saves and deletes rows, and runs a product's own actions on them. */
export default function* writeSaga<Row extends AnyRow, R extends Rules>(parts: Parts<Row, R>) {
  const { actions, typeOf, selectors, paths, api, callApi, description, can } = parts;
  type Values = ValuesOf<R>;

  /** After a conflict, the draft moves on to the latest version, so that the next save goes through. */
  function* update(id: string, base: Row, values: Values) {
    if (api.checksVersion || !can.get) {
      const result = yield* callApi(api.update(base, values));
      if (result.ok || !can.get || result.failure.code !== 'conflict') return result;
    }
    const latest = yield* callApi(api.get(id));
    if (!latest.ok) return latest;
    if (!api.checksVersion && !wouldOverwrite(values, base, latest.answer)) {
      return yield* callApi(api.update(latest.answer, values));
    }
    yield* put(actions.draftOutdated(id, latest.answer));
    return CONFLICT;
  }

  function* send({ id, base, values, key }: ActionFor<'save', Row, Values>) {
    const problems = { ...description.check?.(values) };
    if (Object.keys(problems).length > 0)
      return { ok: false, failure: invalidFields(problems) } as const;
    if (base) return yield* update(id, base, values);
    const draft = yield* select(selectors.draft, id);
    return yield* callApi(api.create(values, draft.key ?? key));
  }

  function* save(action: ActionFor<'save', Row, Values>) {
    const result = yield* send(action);
    if (result.ok) {
      yield* put(actions.saved(action.id, result.answer));
      const { id } = result.answer;
      const hasPage = parts.hasDetailPage && id !== NEW;
      yield* leave(paths.form(action.id), hasPage ? paths.detail(id) : paths.list());
    } else {
      yield* put(actions.saveFailed(action.id, result.failure));
    }
  }

  function* remove({ id }: ActionFor<'remove'>) {
    const result = yield* callApi(api.remove(id));
    if (result.ok || result.failure.code === 'not_found') {
      yield* put(actions.removed(id));
      const { query } = yield* select(selectors.list);
      yield* leave(paths.detail(id), paths.list(query));
    } else {
      yield* put(actions.removeFailed(id, result.failure));
    }
  }

  function* act({ id, name }: ActionFor<'act'>) {
    const result = yield* callApi(api.act(id, name));
    if (!result.ok) return yield* put(actions.actFailed(id, result.failure));
    const [row = result.answer] = yield* withNames(parts, [result.answer]);
    return yield* put(actions.acted(id, name, row));
  }

  yield* takeEvery(typeOf('save'), save);
  yield* takeEvery(typeOf('remove'), remove);
  yield* takeEvery(typeOf('act'), act);
}
