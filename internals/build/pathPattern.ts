import { createRequire } from 'node:module';

// React Router's own copy, so that code outside the app matches as the app does without carrying React.
const pathToRegexp = createRequire(createRequire(__filename).resolve('react-router'))(
  'path-to-regexp',
) as (path: string, keys: { name: string | number }[], options: { end: boolean }) => RegExp;

/** What a route matches, and the names of that expression's groups. */
export function pathPattern({ path, exact }: { path: string; exact: boolean }) {
  const keys: { name: string | number }[] = [];
  const pattern = pathToRegexp(path, keys, { end: exact });
  return { pattern, names: keys.map(({ name }) => String(name)) };
}
