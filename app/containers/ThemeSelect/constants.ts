export const KEY = 'theme';

export const CHANGE_THEME = 'theme/CHANGE_THEME';

export const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];
