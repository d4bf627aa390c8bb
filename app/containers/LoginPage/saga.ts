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
import { selectLocation } from 'store/routerSelectors';
import { formFailed, formFinished, type submitForm } from './actions';
import { OPEN_FORM, SUBMIT_FORM } from './constants';
import { selectLogin } from './selectors';

type Submit = ReturnType<typeof submitForm>;

const MODES = {
  signIn: { check: checkSignIn, endpoint: postSession },
  createAccount: { check: checkNewAccount, endpoint: postAccount },
};

function* authenticate({ credentials }: Submit) {
  const { check, endpoint } = MODES[(yield* select(selectLogin)).mode];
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
    const action = yield* take<Submit | ReturnType<typeof sessionLoaded>>([
      SUBMIT_FORM,
      SESSION_LOADED,
    ]);
    if (action.type === SUBMIT_FORM) yield* call(authenticate, action);
  }
  yield* put(formFinished());
  yield* put(replace(returnLocation(yield* select(selectLocation))));
}
