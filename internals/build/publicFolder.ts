import { copyFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { brand } from '../entries/brand';
import { isPrivate } from '../entries/server';
import { readMigrated } from '../migrated';
import { PUBLIC } from '../paths';
import { listFiles, NEXT_BUILD } from './output';

export const listPublicFiles = (folder = PUBLIC) =>
  listFiles(folder).filter((name) => !isPrivate(name));

/** Also where one is a folder of the other, or only the case differs, as macOS and Windows see it. */
function overlap(one: string, other: string) {
  const [a, b] = [`${one.toLowerCase()}/`, `${other.toLowerCase()}/`];
  return a.startsWith(b) || b.startsWith(a);
}

/** A line for each public file that would hide, or be replaced by, a built file or a route's page. */
export function findCollisions(
  publicFiles: readonly string[],
  built: readonly string[],
  routes: readonly { path: string }[],
) {
  return publicFiles.flatMap((name) => {
    const route = routes.find((one) => overlap(name, path.posix.join('.', one.path, 'index.html')));
    const file = built.find((one) => overlap(name, one));
    if (!route && !file) return [];

    const other = route ? `the page of the route ${route.path}` : `the build's own ${file}`;
    const hint = name === 'index.html' ? ' The document around the app is app/index.html.' : '';
    return `app/public/${name} collides with ${other}. Rename or remove it.${hint}`;
  });
}

/** No error, since a product may draw its logo itself. A migrated app's index.html has its own icon. */
export function warnOfLogo(publicFiles: readonly string[], { logo } = brand) {
  if (publicFiles.includes(logo) || readMigrated()) return;
  console.warn(
    `Warning: app/brand.ts names the logo "${logo}", but app/public/ has no such file. Give its name within that folder, such as "logo.svg".`,
  );
}

/** The last step that adds files, so that it sees every collision. */
export function copyPublicFiles(names: readonly string[], routes: readonly { path: string }[]) {
  const collisions = findCollisions(names, listFiles(NEXT_BUILD), routes);
  if (collisions.length > 0) throw new Error(collisions.join('\n'));
  if (names.some((name) => /^api\//i.test(name))) {
    console.warn('Only a static host serves app/public/api/: on the server, /api is the API.');
  }

  for (const name of names) {
    mkdirSync(path.dirname(path.join(NEXT_BUILD, name)), { recursive: true });
    copyFileSync(path.join(PUBLIC, name), path.join(NEXT_BUILD, name));
  }
}
