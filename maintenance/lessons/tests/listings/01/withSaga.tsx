import { Record } from 'immutable';
import { put, takeEvery } from 'typed-redux-saga';
import callApi from 'api/callApi';
import Button from 'components/Button';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { sliceSelector } from 'store/selectors';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';

const CHECK_VERSION = 'myVersion/CHECK_VERSION';
const checkVersion = () => ({ type: CHECK_VERSION }) as const;

// New: an action for the server's answer.
const VERSION_LOADED = 'myVersion/VERSION_LOADED';
const versionLoaded = (version: string) => ({ type: VERSION_LOADED, version }) as const;

type Action = ReturnType<typeof checkVersion> | ReturnType<typeof versionLoaded>;

const initialState = Record({ checks: 0, version: '' })();

function reducer(state = initialState, action: Action) {
  if (action.type === CHECK_VERSION) return state.set('checks', state.checks + 1);
  // New: keep the answer.
  if (action.type === VERSION_LOADED) return state.set('version', action.version);
  return state;
}

// New: the saga, which asks the server after each click.
function* fetchVersion() {
  const result = yield* callApi<{ version: string }>({ method: 'GET', path: '/ping' });
  if (result.ok) yield* put(versionLoaded(result.answer.version));
}

function* saga() {
  yield* takeEvery(CHECK_VERSION, fetchVersion);
}

const selectMyVersion = sliceSelector('myVersion', initialState);

export default function MyVersion() {
  useInjectReducer({ key: 'myVersion', reducer });
  // New: start the saga.
  useInjectSaga({ key: 'myVersion', saga });
  const dispatch = useAppDispatch();
  const { checks, version } = useAppSelector(selectMyVersion);

  return (
    <div>
      <Button onClick={() => dispatch(checkVersion())}>Check ({checks})</Button>{' '}
      <span>{version}</span>
    </div>
  );
}
