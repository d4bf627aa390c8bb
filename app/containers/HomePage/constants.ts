export const KEY = 'home';

export const CHANGE_USERNAME = 'home/CHANGE_USERNAME';
export const CHANGE_FILTER = 'home/CHANGE_FILTER';
export const CHANGE_VIEW = 'home/CHANGE_VIEW';
export const FILTER_OPENED = 'home/FILTER_OPENED';
export const USER_OPENED = 'home/USER_OPENED';
export const LOAD_REPOS = 'home/LOAD_REPOS';
export const LOAD_MORE_REPOS = 'home/LOAD_MORE_REPOS';
export const CLEAR_RECENT = 'home/CLEAR_RECENT';
export const SEARCH_STARTED = 'home/SEARCH_STARTED';
export const REPOS_LOADED = 'home/REPOS_LOADED';
export const REPOS_FAILED = 'home/REPOS_FAILED';

/** Ten requests of the 60 an hour that GitHub allows. Going further is the user's call. */
export const BATCH_SIZE = 1000;
export const USERS_KEPT = 10;
export const RECENT_KEPT = 5;
export const FRESH_FOR_MS = 5 * 60_000;
export const FILTER_DELAY_MS = 250;
