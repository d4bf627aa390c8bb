import { Record } from 'immutable';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { CHANGE_THEME, type Theme } from './constants';

export const initialState = Record<{ theme: Theme }>({ theme: 'system' })();

export default function themeReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case CHANGE_THEME:
      return state.set('theme', action.theme);
    default:
      return state;
  }
}
