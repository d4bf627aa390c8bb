export const KEY = 'ui';

export const TOGGLE_NAV = 'ui/TOGGLE_NAV';
export const OPEN_NAV = 'ui/OPEN_NAV';
export const CLOSE_NAV = 'ui/CLOSE_NAV';
export const TAKE_UI_SNAPSHOT = 'ui/TAKE_UI_SNAPSHOT';
export const APPLY_UI_SNAPSHOT = 'ui/APPLY_UI_SNAPSHOT';
export const SET_PAGE_COLOURS = 'ui/SET_PAGE_COLOURS';
