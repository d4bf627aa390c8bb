import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { CHANGE_LOCALE, LOCALE_FAILED, LOCALE_LOADED } from './constants';
import { initialState } from './state';

export * from './selectors';
export { initialState };

export default function languageReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case CHANGE_LOCALE:
      return state.set('change', { status: 'loading', locale: action.locale });
    case LOCALE_LOADED:
      return state.merge({ locale: action.locale, messages: action.messages, change: null });
    case LOCALE_FAILED:
      return state.set('change', { status: 'failed', locale: action.locale });
    default:
      return state;
  }
}
