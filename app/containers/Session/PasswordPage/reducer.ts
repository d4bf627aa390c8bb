import { Record } from 'immutable';
import type { Failure } from 'api/failure';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { CHANGE_FAILED, CHANGE_PASSWORD, OPEN_FORM, PASSWORD_CHANGED } from './constants';

/** The form keeps the typed text, so that no password is ever part of the state. */
export const initialState = Record({
  status: 'editing',
  failure: null as Failure | null,
})();

export default function passwordReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case OPEN_FORM:
      return state.status === 'saving' ? state : initialState;
    case CHANGE_PASSWORD:
      return initialState.set('status', 'saving');
    case PASSWORD_CHANGED:
      return initialState.set('status', 'changed');
    case CHANGE_FAILED:
      return initialState.set('failure', action.failure);
    default:
      return state;
  }
}
