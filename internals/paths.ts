import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..');
export const APP = path.join(ROOT, 'app');
export const BUILD = path.join(ROOT, 'build');
export const PUBLIC = path.join(APP, 'public');
export const TEMPLATE = path.join(APP, 'index.html');
export const TRANSLATIONS = path.join(APP, 'translations');

/** For the manifest, and for the title of a page that is not prerendered. */
export const APP_NAME = 'Bedplate';
