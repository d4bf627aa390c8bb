// What the toolchain's build uses of the server: the settings, and the format of what it writes.
export type { Sources } from './contentPolicy';
export { embedSettings, publish } from './embedSettings';
export { addressOf, ANY_PORT, listen, listenOn } from './listen';
export { isPrivate } from './privateFiles';
export { isPublic, loadPublicEnv } from './publicEnv';
export { loadSettings, type Settings } from './settings';
export { SHELL_FILE, SITE_FILE, type Site, type SiteRoute } from './siteFile';
