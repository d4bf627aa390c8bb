import type { Credentials, Link, LinkPage, NewLink, SessionInfo, Topic } from './types';

/** A request, as data. `callApi` in containers/Session sends it. */
export interface Endpoint<Answer> {
  method: 'GET' | 'POST' | 'DELETE';
  /** Below our own API's address, so no endpoint can name another host. */
  path: `/${string}`;
  body?: object;
  /** Never set. It only carries the type. */
  answer?: Answer;
}

const linksPath = (topic: string) => `/topics/${encodeURIComponent(topic)}/links` as const;

export const getTopics = (): Endpoint<Topic[]> => ({ method: 'GET', path: '/topics' });

export const getLinks = (topic: string, before: number | null): Endpoint<LinkPage> => ({
  method: 'GET',
  path: before === null ? linksPath(topic) : `${linksPath(topic)}?before=${before}`,
});

export const postLink = (topic: string, body: NewLink): Endpoint<Link> => ({
  method: 'POST',
  path: linksPath(topic),
  body,
});

export const deleteLink = (id: number): Endpoint<null> => ({
  method: 'DELETE',
  path: `/links/${id}`,
});

export const postAccount = (body: Credentials): Endpoint<SessionInfo> => ({
  method: 'POST',
  path: '/accounts',
  body,
});

export const getSession = (): Endpoint<SessionInfo> => ({ method: 'GET', path: '/session' });

export const postSession = (body: Credentials): Endpoint<SessionInfo> => ({
  method: 'POST',
  path: '/session',
  body,
});

export const deleteSession = (): Endpoint<SessionInfo> => ({ method: 'DELETE', path: '/session' });
