export const CHANGE_FILTER = 'myRepos/CHANGE_FILTER';
export const changeFilter = (filter: string) => ({ type: CHANGE_FILTER, filter }) as const;

export const HIDE_REPO = 'myRepos/HIDE_REPO';
export const hideRepo = (name: string) => ({ type: HIDE_REPO, name }) as const;
