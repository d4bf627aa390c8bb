import type { Resource } from '../model';
import { imports } from './imports';

const updateOwn = ({ One, Row }: Resource) => `
  /** After a conflict, the draft moves on to the latest version, so that the next save goes through. */
  function* update(id: string, base: ${Row}, values: ${One}Values) {
    const result = yield* callApi(api.put${One}({ ...base, ...values }));
    if (result.ok || result.failure.code !== 'conflict') return result;

    const latest = yield* callApi(api.get${One}(id));
    if (!latest.ok) return latest;
    yield* put(actions.draftOutdated(id, latest.answer));
    return result;
  }`;

const updateForeign = ({ One, Row }: Resource) => `
  /** Looks for someone else's edit first, because the back end may just overwrite it. */
  function* update(id: string, base: ${Row}, values: ${One}Values) {
    const latest = yield* callApi(api.get${One}(id));
    if (!latest.ok) return latest;
    if (wouldOverwrite(values, base, latest.answer)) {
      yield* put(actions.draftOutdated(id, latest.answer));
      return { ok: false, failure: { code: 'conflict' } } as const;
    }
    return yield* callApi(api.put${One}({ ...latest.answer, ...values }));
  }`;

export function saga(resource: Resource) {
  const { one, One, ONE, many, Many, MANY, Row, plural, hasAccounts } = resource;
  const watchers = `
    yield* takeLatest([LOAD_${MANY}, ${ONE}_SAVED, ${ONE}_DELETED], fetch${Many});
    yield* takeLatest(LOAD_${ONE}, fetch${One});
    yield* takeEvery(SAVE_${ONE}, save);
    yield* takeEvery(DELETE_${ONE}, remove);`;

  return `${imports(
    `import { replace } from 'connected-react-router';
    import { matchPath } from 'react-router-dom';
    import { put, select, takeEvery, takeLatest } from 'typed-redux-saga';
    import type { ${Row}, ${One}Values } from 'shared/${plural.camel}/rules';
    import { selectPathname } from 'store/selectors';
    import * as actions from './actions';
    import * as api from './api';
    import { DELETE_${ONE}, LOAD_${ONE}, LOAD_${MANY}, ${ONE}_DELETED, ${ONE}_SAVED, SAVE_${ONE} } from './constants';
    import { detailPath, formPath, listPath } from './paths';
    import { selectDraft, selectListQuery } from './selectors';`,
    hasAccounts
      ? `import callApi from 'containers/Session/callApi';
        import perUser from 'containers/Session/perUser';`
      : `import callApi from 'api/callApi';
        import { wouldOverwrite } from 'utils/drafts';`,
  )}

    function* fetch${Many}() {
      const result = yield* callApi(api.get${Many}(yield* select(selectListQuery)));
      yield* put(result.ok ? actions.${many}Loaded(result.answer) : actions.${many}Failed(result.failure));
    }

    function* fetch${One}({ id }: ReturnType<typeof actions.load${One}>) {
      const result = yield* callApi(api.get${One}(id));
      yield* put(result.ok ? actions.${one}Loaded(id, result.answer) : actions.${one}Failed(id, result.failure));
    }

    /** A user who has moved on in the meantime stays where they are. */
    function* leave(from: string, to: string) {
      const pathname = yield* select(selectPathname);
      if (matchPath(pathname, { path: from, exact: true })) yield* put(replace(to));
    }
    ${hasAccounts ? updateOwn(resource) : updateForeign(resource)}

    function* save({ id, base, values, key }: ReturnType<typeof actions.save${One}>) {
      const draft = yield* select(selectDraft, id);
      const result = base
        ? yield* update(id, base, values)
        : yield* callApi(api.post${One}(values, draft.key ?? key));
      if (result.ok) {
        yield* put(actions.${one}Saved(id, result.answer));
        yield* leave(formPath(id), detailPath(result.answer.id));
      } else {
        yield* put(actions.saveFailed(id, result.failure));
      }
    }

    function* remove({ id }: ReturnType<typeof actions.delete${One}>) {
      const result = yield* callApi(api.delete${One}(id));
      if (result.ok || result.failure.code === 'not_found') {
        yield* put(actions.${one}Deleted(id));
        yield* leave(detailPath(id), listPath(yield* select(selectListQuery)));
      } else {
        yield* put(actions.deleteFailed(id, result.failure));
      }
    }

    ${
      hasAccounts
        ? `function* watch() {${watchers}}

          export default function* ${many}Saga() {
            yield* perUser(watch, actions.userChanged());
          }`
        : `export default function* ${many}Saga() {${watchers}}`
    }`;
}
