import { createRequire } from 'node:module';
import path from 'node:path';

/** The package's name, and its folder: internals/, or one in a node_modules. */
export const PACKAGE = '@bedplate/toolchain';
export const TOOLCHAIN = __dirname;

export const ROOT = createRequire(__filename)('./projectRoot.cjs') as string;
export const APP = path.join(ROOT, 'app');
export const BUILD = path.join(ROOT, 'build');
export const PUBLIC = path.join(APP, 'public');
export const TEMPLATE = path.join(APP, 'index.html');
export const TRANSLATIONS = path.join(APP, 'translations');
