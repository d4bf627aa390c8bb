import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..');
export const BUILD = path.join(ROOT, 'build');
