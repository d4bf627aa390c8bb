import { replace } from 'connected-react-router';
import { call, put, select, take } from 'typed-redux-saga';
import { postAccount, postSession } from 'api/board/endpoints';
import { invalidFields } from 'api/board/failure';
import { checkNewAccount, checkSignIn } from 'api/board/rules';
import { authenticated, type sessionLoaded } from 'containers/Session/actions';
import callApi from 'containers/Session/callApi';
import { SESSION_LOADED } from 'containers/Session/constants';
import { selectUser } from 'containers/Session/selectors';
import { returnLocation } from 'containers/Session/signInLocation';
import { selectLocation } from 'store/selectors';
import { formFailed, formFinished, type submitForm } from './actions';
import { OPEN_FORM, SUBMIT_FORM } from './constants';
import { selectLogin } from './selectors';

type Submit = ReturnType<typeof submitForm>;
type Loaded = ReturnType<typeof sessionLoaded>;

const MODES = {
  signIn: { check: checkSignIn, endpoint: postSession },
  createAccount: { check: checkNewAccount, endpoint: postAccount },
};

function* authenticate({ credentials }: Submit) {
  const { mode } = yield* select(selectLogin);
  const { check, endpoint } = MODES[mode];
  const checked = check(credentials);
  if (checked.ok) {
    const result = yield* callApi(endpoint(checked.values));
    yield* put(result.ok ? authenticated(result.answer) : formFailed(result.failure));
  } else {
    yield* put(formFailed(invalidFields(checked.problems)));
  }
}

/** Runs while the page is on show. It takes one submit at a time, so a double click sends one. */
export default function* loginSaga() {
  yield* take(OPEN_FORM);
  while (!(yield* select(selectUser))) {
    // The session may turn out to be signed in already.
    const action = yield* take<Submit | Loaded>([SUBMIT_FORM, SESSION_LOADED]);
    if (action.type === SUBMIT_FORM) yield* call(authenticate, action);
  }
  yield* put(formFinished());
  const location = yield* select(selectLocation);
  yield* put(replace(returnLocation(location)));
}
