import { Record } from 'immutable';
import type { Failure } from 'api/failure';
import type { ActionOf } from 'store/types';
import type { sessionLoaded } from '../actions';
import { SESSION_LOADED } from '../constants';
import type * as actions from './actions';
import {
  ASK_FOR_LINK,
  CHANGE_FAILED,
  CHANGE_PASSWORD,
  LINK_CHECKED,
  LINK_REQUESTED,
  OPEN_FORM,
  PASSWORD_CHANGED,
  RESET_PASSWORD,
} from './constants';

/** The form keeps the typed text, so that no password is ever part of the state. */
export const initialState = Record({
  status: 'editing',
  failure: null as Failure | null,
  /** Of the account that a mail's link is for. */
  email: '',
})();

type Action = ActionOf<typeof actions> | ReturnType<typeof sessionLoaded>;

export default function passwordReducer(state = initialState, action: Action) {
  switch (action.type) {
    // The last outcome may be another user's.
    case SESSION_LOADED:
    case OPEN_FORM:
      return state.status === 'saving' ? state : initialState;
    case CHANGE_PASSWORD:
    case ASK_FOR_LINK:
    case RESET_PASSWORD:
      return state.merge({ status: 'saving', failure: null });
    case LINK_CHECKED:
      return state.set('email', action.email);
    case LINK_REQUESTED:
      return initialState.set('status', 'requested');
    case PASSWORD_CHANGED:
      return initialState.set('status', 'changed');
    case CHANGE_FAILED:
      return state.merge({ status: 'editing', failure: action.failure });
    default:
      return state;
  }
}
