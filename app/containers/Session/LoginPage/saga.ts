import { replace } from 'connected-react-router';
import { call, put, select, take } from 'typed-redux-saga';
import { invalidFields } from 'api/failure';
import { createCheck } from 'shared/validation';
import { selectLocation } from 'store/selectors';
import { authenticated, type sessionLoaded } from '../actions';
import backEnd from '../backEnd';
import callApi from '../callApi';
import { SESSION_LOADED } from '../constants';
import { selectUser } from '../selectors';
import { returnLocation } from '../signInLocation';
import { formFailed, formFinished, type submitForm } from './actions';
import { OPEN_FORM, SUBMIT_FORM } from './constants';
import modes from './modes';
import { selectLogin } from './selectors';

type Submit = ReturnType<typeof submitForm>;
type Loaded = ReturnType<typeof sessionLoaded>;

function* authenticate({ credentials }: Submit) {
  const { mode } = yield* select(selectLogin);
  const { rules, submit } = modes[mode];
  const checked = createCheck(rules())(credentials);
  if (!checked.ok) return yield* put(formFailed(invalidFields(checked.problems)));

  const { [backEnd.signsInWith]: name, password } = checked.values;
  const result = yield* callApi((send) => submit(send, String(name), String(password)));
  if (!result.ok) {
    const { code } = result.failure;
    // The back end's own words for a wrong password would only repeat ours.
    return yield* put(formFailed(code === 'wrong_credentials' ? { code } : result.failure));
  }
  // A browser that blocks the cookie or the storage forgets the user at once.
  if (!result.answer.user) return yield* put(formFailed({ code: 'invalid_csrf_token' }));
  return yield* put(authenticated(result.answer));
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
