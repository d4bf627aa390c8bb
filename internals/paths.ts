import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..');
export const APP = path.join(ROOT, 'app');
export const BUILD = path.join(ROOT, 'build');
export const TRANSLATIONS = path.join(APP, 'translations');
