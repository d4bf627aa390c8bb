// @suit-start
export const KEY = 'versionNumber';

export const LOAD_VERSION = 'versionNumber/LOAD_VERSION';
export const VERSION_LOADED = 'versionNumber/VERSION_LOADED';
// @suit-end
