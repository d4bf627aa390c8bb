import { schemes } from 'components/Layout/schemes';
import { createSnapshots } from 'store/snapshots';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import {
  APPLY_UI_SNAPSHOT,
  CLOSE_NAV,
  OPEN_NAV,
  SET_PAGE_COLOURS,
  TAKE_UI_SNAPSHOT,
} from './constants';
import { initialState } from './state';

export * from './selectors';
export { initialState };

const snapshots = createSnapshots('uiSnapshot', ['headingIsLight', 'logoIsLight', 'footerIsLight']);

export default function uiReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case TAKE_UI_SNAPSHOT:
      return snapshots.take(state);
    case OPEN_NAV:
      return state.merge({ ...schemes.nav, navIsOpen: true });
    case CLOSE_NAV:
      return state.set('navIsOpen', false);
    case APPLY_UI_SNAPSHOT:
      return snapshots.apply(state);
    case SET_PAGE_COLOURS:
      return snapshots.setLasting(state, action.colours);
    default:
      return state;
  }
}
