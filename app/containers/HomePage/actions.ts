import type { Address } from './address';
import {
  CHANGE_FILTER,
  CHANGE_USERNAME,
  CHANGE_VIEW,
  CLEAR_RECENT,
  FILTER_OPENED,
  LOAD_MORE_REPOS,
  LOAD_REPOS,
  REPOS_FAILED,
  REPOS_LOADED,
  SEARCH_STARTED,
  USER_OPENED,
} from './constants';
import type { GitHubFailure } from './github/failure';
import type { RepoPage } from './github/listRepos';
import { cleanUsername } from './github/username';

// What the user does

export const changeUsername = (username: string) => ({ type: CHANGE_USERNAME, username }) as const;

export const loadRepos = (typed: string) =>
  ({ type: LOAD_REPOS, user: cleanUsername(typed) }) as const;

export const loadMoreRepos = () => ({ type: LOAD_MORE_REPOS }) as const;

export const changeFilter = (filter: string) => ({ type: CHANGE_FILTER, filter }) as const;

export const changeView = (view: Partial<Omit<Address, 'user'>>) =>
  ({ type: CHANGE_VIEW, view }) as const;

export const clearRecent = () => ({ type: CLEAR_RECENT }) as const;

// What the address brings: a link, a reload, Back

export const userOpened = (user: string) => ({ type: USER_OPENED, user }) as const;

export const filterOpened = (filter: string) => ({ type: FILTER_OPENED, filter }) as const;

// What the saga reports

export const searchStarted = (user: string) => ({ type: SEARCH_STARTED, user }) as const;

export const reposLoaded = (user: string, page: RepoPage) =>
  ({ type: REPOS_LOADED, user, page }) as const;

export const reposFailed = (user: string, failure: GitHubFailure) =>
  ({ type: REPOS_FAILED, user, failure }) as const;
