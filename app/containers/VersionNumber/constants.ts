export const KEY = 'version';

export const LOAD_VERSION = 'version/LOAD_VERSION';
export const VERSION_LOADED = 'version/VERSION_LOADED';
