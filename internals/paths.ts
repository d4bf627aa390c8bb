import path from 'node:path';
import { ROOT } from '../server/paths';

export { BUILD, ROOT } from '../server/paths';
export const APP = path.join(ROOT, 'app');
export const PUBLIC = path.join(APP, 'public');
export const TEMPLATE = path.join(APP, 'index.html');
export const TRANSLATIONS = path.join(APP, 'translations');

/** For the manifest, and for the title of a page that is not prerendered. */
export const APP_NAME = 'Bedplate';
