import { CHANGE_THEME, type Theme } from './constants';

export const changeTheme = (theme: Theme) => ({ type: CHANGE_THEME, theme }) as const;
