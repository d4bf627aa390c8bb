import type { Request } from 'express';
import { matchPath } from 'react-router';

/** As the browser's router reads a path, unless told otherwise. A malformed one stays as it is. */
export function decodePath(path: string, decode = decodeURI) {
  try {
    return decode(path);
  } catch {
    return path;
  }
}

export const isRead = ({ method }: Request) => method === 'GET' || method === 'HEAD';

// A tab that asks for a chunk of an earlier build must get a 404, even under a route such as `*`.
const BUILT_ASSET = /^\/assets\/.+\.[0-9a-f]{8}\.\w+$/;

export function findRoute<Route extends { path: string; exact: boolean }>(
  request: Pick<Request, 'path'>,
  routes: readonly Route[],
) {
  if (BUILT_ASSET.test(request.path)) return undefined;
  const pathname = decodePath(request.path);
  return routes.find(({ path, exact }) => matchPath(pathname, { path, exact }));
}

/** Where no route matches, a missing script or image must not be answered with a page. */
export const asksForFile = (request: Request) =>
  /\.\w+$/.test(request.path) && !request.get('accept')?.includes('html');
