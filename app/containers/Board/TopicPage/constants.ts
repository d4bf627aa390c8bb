export const KEY = 'links';

export const LOAD_LINKS = 'links/LOAD_LINKS';
export const LINKS_LOADED = 'links/LINKS_LOADED';
export const LINKS_FAILED = 'links/LINKS_FAILED';
export const DELETE_LINK = 'links/DELETE_LINK';
export const LINK_DELETED = 'links/LINK_DELETED';
export const DELETE_FAILED = 'links/DELETE_FAILED';
