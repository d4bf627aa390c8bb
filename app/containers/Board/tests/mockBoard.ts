import { OTHER_USER } from 'containers/Session/tests/mockAccounts';
import { NO_CONTENT, refusal } from 'testing/mockApi';
import { json } from 'testing/network';

const TOPICS = [
  { slug: 'react', name: 'React', description: 'About React.' },
  { slug: 'redux', name: 'Redux', description: 'About Redux.' },
];
const PAGE_SIZE = 2;

export const createLink = (id, authorId = OTHER_USER.id) => ({
  id,
  authorId,
  url: `https://example.test/${id}`,
  description: `Link ${id}`,
  createdAt: '2020-01-01T00:00:00.000Z',
});

function page(links, slug, before) {
  const topic = TOPICS.find((one) => one.slug === slug);
  if (!topic) return refusal(404, 'topic_not_found');
  const older = links.filter(({ id }) => slug === 'react' && id < (before ?? Infinity));
  const next = older.length > PAGE_SIZE ? older[PAGE_SIZE - 1].id : null;
  return json({ topic, links: older.slice(0, PAGE_SIZE), next });
}

function add(api, link) {
  api.links.unshift({ ...createLink(100 + api.links.length, api.user.id), ...link });
  return json(api.links[0], 201);
}

function remove(api, id) {
  api.links = api.links.filter((link) => link.id !== id);
  return NO_CONTENT;
}

/** The board's part of the API, for `mockAccounts`. `api.links` are those of the topic `react`. */
export function serveBoard(request, api) {
  const { name, method, path, query, body } = request;
  const [, , key] = path.split('/');
  if (name === 'GET /topics') return json(TOPICS);
  if (!path.includes('/links')) return undefined;
  if (method === 'GET') return page(api.links, key, query.get('before'));
  return api.requireUser(request) ?? (body ? add(api, body) : remove(api, Number(key)));
}
