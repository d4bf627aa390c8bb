import { createRepo, GITHUB, heldBack, json, mockNetwork } from 'testing/network';
import { listRepos, TIMEOUT_MS } from '../listRepos';
import { parseNextPage } from '../paging';

const list = (user = 'example') => listRepos(user, new AbortController().signal);

function listFrom(answer) {
  mockNetwork(() => answer);
  return list();
}

describe('listRepos', () => {
  it('asks for 100 at a time, with no header that needs a preflight', async () => {
    const requests = mockNetwork();
    await list('helper[bot]');

    expect(requests[0].url.href).toBe(
      `${GITHUB}/users/helper%5Bbot%5D/repos?per_page=100&sort=updated`,
    );
    expect(Object.keys(requests[0].options.headers)).toEqual(['Accept']);
  });

  it('keeps only what the app shows', async () => {
    const { page } = await listFrom(json([createRepo(0)]));
    expect(page.repos).toEqual([
      {
        id: 1,
        name: 'anvil',
        url: 'https://github.com/example/anvil',
        homepage: 'https://example.com/',
        description: 'A small router with typed parameters',
        language: 'TypeScript',
        stars: 1234,
        forks: 56,
        openIssues: 7,
        updatedAt: Date.UTC(2025, 5, 15, 12),
        isFork: false,
        isArchived: false,
      },
    ]);
  });

  it('takes a repository that lacks every optional field', async () => {
    const { page } = await listFrom(json([{ id: 1, name: 'bare', html_url: 'javascript:1+a' }]));
    expect(page.repos[0]).toMatchObject({ url: null, stars: null, updatedAt: null });
  });

  it('spends no request on an impossible name', async () => {
    const requests = mockNetwork();
    expect((await list('../admin')).failure).toEqual({ kind: 'impossibleName' });
    expect(requests).toEqual([]);
  });

  it.each([
    [json({}, 404), { kind: 'unknownUser' }],
    [
      { status: 503, headers: {}, body: '<html>' },
      { kind: 'serverError', status: 503 },
    ],
    [json({ message: 'Forbidden' }, 403), { kind: 'refused', status: 403 }],
    [json({}, 401), { kind: 'refused', status: 401 }],
    [{ status: 200, headers: {}, body: '[{"id":' }, { kind: 'unreadable' }],
    [json({ repos: [] }), { kind: 'unreadable' }],
    [json([createRepo(0), null]), { kind: 'unreadable' }],
  ])('names the failure in %j', async (answer, failure) => {
    expect(await listFrom(answer)).toEqual({ ok: false, failure });
  });

  it.each([
    ['the reset', 403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '5000' }, 5000],
    ['retry-after first', 429, { 'retry-after': '30', 'x-ratelimit-remaining': '0' }, 1030],
    ['a minute', 403, { 'x-ratelimit-remaining': '9', 'x-ratelimit-reset': '5000' }, 1060],
    ['a minute, if a header is nonsense', 429, { 'retry-after': '1e99' }, 1060],
  ])('ends a rate limit by %s', async (_, status, headers, seconds) => {
    jest.spyOn(Date, 'now').mockReturnValue(1_000_000);
    const { failure } = await listFrom(json({ message: 'secondary rate limit' }, status, headers));
    expect(failure).toEqual({ kind: 'rateLimit', endsAt: seconds * 1000 });
  });

  it('does not take a failed fetch for a rate limit', async () => {
    mockNetwork(() => Promise.reject(new TypeError('Failed to fetch')));
    expect((await list()).failure).toEqual({ kind: 'offline' });
  });

  it('gives up on a server that never answers', async () => {
    jest.useFakeTimers();
    const result = listFrom(heldBack().promise);
    jest.advanceTimersByTime(TIMEOUT_MS);
    expect((await result).failure).toEqual({ kind: 'timeout' });
  });
});

describe('parseNextPage', () => {
  const current = `${GITHUB}/users/a/repos`;
  const link = (page, rel, server = GITHUB) =>
    `<${server}/user/1/repos?page=${page}>; rel="${rel}"`;

  it('finds the links in any order', () => {
    const header = [link(1, 'prev'), link(9, 'last'), link(3, 'next')].join(', ');
    expect(parseNextPage(header, current, GITHUB)).toEqual({
      url: `${GITHUB}/user/1/repos?page=3`,
      pageCount: 9,
    });
  });

  it.each([null, link(1, 'prev'), `<${current}>; rel="next"`, 'rubbish'])(
    'ends at %j',
    (header) => {
      expect(parseNextPage(header, current, GITHUB)).toBeNull();
    },
  );

  it.each(['https://elsewhere.test', `${GITHUB}/api/v3`])(
    'stays on the configured server when the link names %s',
    (server) => {
      const next = parseNextPage(link(2, 'next', server), current, `${GITHUB}/api/v3`);
      expect(next.url).toBe(`${GITHUB}/api/v3/user/1/repos?page=2`);
    },
  );
});
