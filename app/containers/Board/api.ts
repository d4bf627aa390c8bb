import type { Endpoint } from 'api/endpoint';
import type { Link, LinkPage, NewLink, Topic } from 'shared/board/types';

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
