import type { Colours } from 'components/Layout';

export const KEY = 'ui';

export const TOGGLE_NAV = 'ui/TOGGLE_NAV';
export const OPEN_NAV = 'ui/OPEN_NAV';
export const CLOSE_NAV = 'ui/CLOSE_NAV';
export const TAKE_UI_SNAPSHOT = 'ui/TAKE_UI_SNAPSHOT';
export const APPLY_UI_SNAPSHOT = 'ui/APPLY_UI_SNAPSHOT';
export const SET_PAGE_COLOURS = 'ui/SET_PAGE_COLOURS';

/** What the button dispatches. The saga turns it into the next four. */
export const toggleNav = () => ({ type: TOGGLE_NAV }) as const;

export const takeUISnapshot = () => ({ type: TAKE_UI_SNAPSHOT }) as const;

export const openNav = () => ({ type: OPEN_NAV }) as const;

export const closeNav = () => ({ type: CLOSE_NAV }) as const;

export const applyUISnapshot = () => ({ type: APPLY_UI_SNAPSHOT }) as const;

export const setPageColours = (colours: Colours) => ({ type: SET_PAGE_COLOURS, colours }) as const;
