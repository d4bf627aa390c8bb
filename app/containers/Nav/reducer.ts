import { Record } from 'immutable';
import { createStructuredSelector } from 'reselect';
import type { Colours } from 'components/Layout';
import { schemes } from 'routes';
import { sliceSelector } from 'store/selectors';
import { createSnapshots } from 'store/snapshots';
import type { ActionOf, RootState } from 'store/types';
import type * as actions from './actions';
import {
  APPLY_UI_SNAPSHOT,
  CLOSE_NAV,
  KEY,
  OPEN_NAV,
  SET_PAGE_COLOURS,
  TAKE_UI_SNAPSHOT,
} from './actions';

interface UIState extends Colours {
  navIsOpen: boolean;
  uiSnapshot: Colours | null;
}

export const initialState = Record<UIState>({
  ...schemes.paper,
  navIsOpen: false,
  uiSnapshot: null,
})();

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

const selectUI = sliceSelector(KEY, initialState);

export const selectNavIsOpen = (state: RootState) => selectUI(state).navIsOpen;

export const selectColours = createStructuredSelector({
  headingIsLight: (state: RootState) => selectUI(state).headingIsLight,
  logoIsLight: (state: RootState) => selectUI(state).logoIsLight,
  footerIsLight: (state: RootState) => selectUI(state).footerIsLight,
});
