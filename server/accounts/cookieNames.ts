// A browser sends a host's cookies to all of its ports. So where the address has a port, as on
// localhost, each project ends its cookies' names with a mark of its own.
import { parse } from 'cookie';
import type { Request } from 'express';
import { contextOf } from '../api/context';
import { ROOT } from '../paths';
import { digest } from './digest';

export function cookieName(request: Request, name: string) {
  const settings = contextOf(request)?.settings;
  if (!settings || !/:\d+$/.test(request.host ?? '')) return name;
  // Without the login, which could be guessed from a digest.
  const database = settings.databaseUrl.replace(/\/\/.*@|\?.*/g, '');
  const port = database === 'file::memory:' ? settings.port : '';
  return `${name}_${digest(ROOT, database, port).slice(0, 6)}`;
}

const cookiesOf = (request: Request) => parse(request.get('cookie') ?? '');

export const ownCookie = (request: Request, name: string) =>
  cookiesOf(request)[cookieName(request, name)];

/** This project's value first. Then the unmarked one, and those from before the project was moved. */
export function readCookies(request: Request, name: string) {
  const cookies = cookiesOf(request);
  const marked = Object.keys(cookies).filter((each) => each.replace(/_[\w-]{6}$/, '') === name);
  return [cookieName(request, name), name, ...marked.reverse()].flatMap(
    (each) => cookies[each] ?? [],
  );
}
