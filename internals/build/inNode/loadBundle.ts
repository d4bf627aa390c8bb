import { createRequire } from 'node:module';
import path from 'node:path';

const load = createRequire(__filename);

declare const webpackModules: Record<string, { error?: unknown }>;

/** Makes Node evaluate these files again when they are next required. */
export function forget(isStale: (file: string) => boolean) {
  for (const file of Object.keys(load.cache).filter(isStale))
    Reflect.deleteProperty(load.cache, file);
}

/** A fresh copy for each page, so that the chunks it has loaded are the ones that page needs. */
export function loadBundle(folder: string) {
  forget((file) => file.startsWith(folder + path.sep));
  // It is a promise if the app has a top-level await.
  return Promise.resolve<unknown>(load(path.join(folder, 'main.js')));
}

export const loadedChunks = (folder: string) =>
  Object.keys(load.cache)
    .filter((file) => file.startsWith(folder + path.sep))
    .map((file) => path.basename(file, '.js'))
    .filter((name) => name !== 'main');

/** Names the module of the latest bundle that threw while it was imported, if one did. */
export function describeImportFailure() {
  // Each importer has the same error, and comes before what it imports.
  const failed = Object.entries(webpackModules).filter(([, module]) => 'error' in module);
  const [own, { error } = {}] = failed.findLast(([id]) => id.startsWith('./app/')) ?? [];
  if (!own) return undefined;

  const [culprit = own] = failed.findLast(([, module]) => module.error === error) ?? [];
  const library = culprit.replace(/.*\bnode_modules\//, 'node_modules/');
  const file = culprit === own ? own.slice(2) : `${library}, imported by ${own.slice(2)},`;
  return `${file} fails when Node imports it: ${error instanceof Error ? error.message : String(error)}`;
}
