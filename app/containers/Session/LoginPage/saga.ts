import { replace } from 'connected-react-router';
import { call, put, select, take } from 'typed-redux-saga';
import { invalidFields } from 'api/failure';
import { checkNewAccount, checkSignIn } from 'shared/accounts/rules';
import { selectLocation } from 'store/selectors';
import { authenticated, type sessionLoaded } from '../actions';
import { postAccount, postSession } from '../api';
import callApi from '../callApi';
import { SESSION_LOADED } from '../constants';
import { selectUser } from '../selectors';
import { returnLocation } from '../signInLocation';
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
