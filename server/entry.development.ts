// What `npm start` uses besides, so that it serves the site by the same rules as production does.
export type { SiteHandlers } from './app';
export { contentPolicy } from './contentPolicy';
export { servePublicFiles } from './publicFiles';
export { asksForFile, findRoute, isRead } from './routeMatching';
export { fixedHeaders } from './securityHeaders';
export { startServer } from './start';
