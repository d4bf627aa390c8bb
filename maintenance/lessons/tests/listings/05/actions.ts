import type { Repo } from './types';

export const CHANGE_FILTER = 'myRepos/CHANGE_FILTER';
export const changeFilter = (filter: string) => ({ type: CHANGE_FILTER, filter }) as const;

export const HIDE_REPO = 'myRepos/HIDE_REPO';
export const hideRepo = (name: string) => ({ type: HIDE_REPO, name }) as const;

export const SEARCH = 'myRepos/SEARCH';
export const search = (user: string) => ({ type: SEARCH, user }) as const;

export const REPOS_LOADED = 'myRepos/REPOS_LOADED';
export const reposLoaded = (repos: Repo[]) => ({ type: REPOS_LOADED, repos }) as const;

export const REPOS_FAILED = 'myRepos/REPOS_FAILED';
export const reposFailed = (error: string) => ({ type: REPOS_FAILED, error }) as const;
