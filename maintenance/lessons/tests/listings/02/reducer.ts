import { Record } from 'immutable';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { CHECK_VERSION, VERSION_LOADED } from './constants';

export const initialState = Record({ checks: 0, version: '' })();

export default function myVersionReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case CHECK_VERSION:
      return state.set('checks', state.checks + 1);
    case VERSION_LOADED:
      return state.set('version', action.version);
    default:
      return state;
  }
}
