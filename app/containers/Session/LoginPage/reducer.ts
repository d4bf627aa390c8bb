import { Record } from 'immutable';
import type { Failure } from 'api/failure';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { FORM_FAILED, FORM_FINISHED, OPEN_FORM, SUBMIT_FORM } from './constants';

/** The typed text stays in the inputs, so that no password is ever part of the state. */
interface LoginState {
  mode: actions.Mode;
  isBusy: boolean;
  failure: Failure | null;
}

export const initialState = Record<LoginState>({ mode: 'signIn', isBusy: false, failure: null })();

export default function loginReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case OPEN_FORM:
      return initialState.set('mode', action.mode);
    case SUBMIT_FORM:
      return state.merge({ isBusy: true, failure: null });
    case FORM_FAILED:
      return state.merge({ isBusy: false, failure: action.failure });
    case FORM_FINISHED:
      return initialState;
    default:
      return state;
  }
}
