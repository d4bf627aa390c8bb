import { Record } from 'immutable';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { VERSION_LOADED } from './constants';

export const initialState = Record({ version: '' })();

export default function myVersionReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case VERSION_LOADED:
      return state.set('version', action.version);
    default:
      return state;
  }
}
