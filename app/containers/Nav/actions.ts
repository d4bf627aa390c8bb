import { schemes, type Colours } from 'components/Layout/schemes';
import {
  APPLY_UI_SNAPSHOT,
  CLOSE_NAV,
  OPEN_NAV,
  SET_PAGE_COLOURS,
  TAKE_UI_SNAPSHOT,
  TOGGLE_NAV,
} from './constants';

export * from './constants';

/** What the button dispatches. The saga turns it into the next four. */
export const toggleNav = () => ({ type: TOGGLE_NAV }) as const;

export const takeUISnapshot = () => ({ type: TAKE_UI_SNAPSHOT }) as const;

export const openNav = () => ({ type: OPEN_NAV }) as const;

export const closeNav = () => ({ type: CLOSE_NAV }) as const;

export const applyUISnapshot = () => ({ type: APPLY_UI_SNAPSHOT }) as const;

/** A route that names no colours gets the default, never those of the page before it. */
export const setPageColours = (colours: Colours = schemes.paper) =>
  ({ type: SET_PAGE_COLOURS, colours }) as const;
