export const KEY = 'myVersion';

export const CHECK_VERSION = 'myVersion/CHECK_VERSION';
export const VERSION_LOADED = 'myVersion/VERSION_LOADED';
