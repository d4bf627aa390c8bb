import { json, mockNetwork } from 'testing/network';

export const USER = { id: 1, email: 'one@example.test' };
export const OTHER_USER = { id: 2, email: 'two@example.test' };
export const PASSWORD = 'correct horse';

const TOPICS = [
  { slug: 'react', name: 'React', description: 'About React.' },
  { slug: 'redux', name: 'Redux', description: 'About Redux.' },
];
const PAGE_SIZE = 2;

export const refusal = (status, code, details = {}) => json({ code, ...details }, status);

export const createLink = (id, authorId = OTHER_USER.id) => ({
  id,
  authorId,
  url: `https://example.test/${id}`,
  description: `Link ${id}`,
  createdAt: '2020-01-01T00:00:00.000Z',
});

/**
 * Answers `fetch` as the board's server would, with links in the topic `react`. A test can change
 * `user` and `links`, or set `intercept['POST /session']` to answer that request first.
 */
export function mockBoard({ user = null, links = [] } = {}) {
  const board = { user, links, intercept: {}, requests: [], sent };
  const csrfToken = () => `token of ${board.user?.id}`;
  const session = () => json({ user: board.user, csrfToken: csrfToken() });
  const nameOf = (url, { method = 'GET' }) => `${method} ${url.pathname.replace('/api', '')}`;

  function sent(name) {
    return board.requests.filter(({ url, options }) => nameOf(url, options) === name);
  }

  function page(slug, before) {
    const topic = TOPICS.find((one) => one.slug === slug);
    if (!topic) return refusal(404, 'topic_not_found');
    const older = board.links.filter(({ id }) => slug === 'react' && id < (before ?? Infinity));
    const next = older.length > PAGE_SIZE ? older[PAGE_SIZE - 1].id : null;
    return json({ topic, links: older.slice(0, PAGE_SIZE), next });
  }

  function read({ pathname, searchParams }) {
    if (pathname === '/api/session') return session();
    if (pathname === '/api/topics') return json(TOPICS);
    if (pathname.endsWith('/links'))
      return page(pathname.split('/')[3], searchParams.get('before'));
  }

  function write(name, headers, body) {
    if (name.includes('/links') && !board.user) return refusal(401, 'unauthenticated');
    if (headers['X-CSRF-Token'] !== csrfToken()) return refusal(403, 'invalid_csrf_token');

    if (name.startsWith('POST /topics')) {
      board.links.unshift({ ...createLink(100 + board.links.length, board.user.id), ...body });
      return json(board.links[0], 201);
    }
    if (name.startsWith('DELETE /links')) {
      board.links = board.links.filter(({ id }) => !name.endsWith(`/${id}`));
      return { status: 204, headers: {}, body: '' };
    }
    if (body && body.password !== PASSWORD) return refusal(401, 'wrong_credentials');
    board.user = [USER, OTHER_USER].find(({ email }) => email === body?.email) ?? null;
    return session();
  }

  board.requests = mockNetwork(async (url, options) => {
    const name = nameOf(url, options);
    const { headers, body } = options;
    const answer = () =>
      name.startsWith('GET') ? read(url) : write(name, headers, body && JSON.parse(body));
    return (await board.intercept[name]?.(answer)) ?? answer();
  });
  return board;
}
