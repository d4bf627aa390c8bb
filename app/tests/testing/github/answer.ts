// A stand-in for GitHub's list-repositories endpoint, for Jest, the browser tests and by hand.
import { json, type Answer } from '@bedplate/toolchain/mocks/answer';

const LANGUAGES = ['TypeScript', 'Rust', 'TypeScript', 'Go', null, 'Python', 'CSS', 'Shell'];
const PARTS = ['anvil', 'bearing', 'camshaft', 'dynamo', 'flywheel', 'gasket', 'lathe', 'piston'];
const PURPOSES = [
  'A small router with typed parameters',
  'Streams log files into searchable archives',
  null,
  'Design tokens and the tools to check them',
  'Retries, time-outs and back-off for HTTP clients',
];
const DAY = 86_400_000;

/** The same `index` always gives the same repository, in GitHub's shape. */
export function createRepo(index: number, owner = 'example', origin = 'https://github.test') {
  const name = `${PARTS[index % PARTS.length]}${index < PARTS.length ? '' : `-${index}`}`;
  return {
    id: index + 1,
    name,
    full_name: `${owner}/${name}`,
    owner: {
      login: owner,
      html_url: `https://github.com/${owner}`,
      avatar_url: `${origin}/avatars/${owner}`,
    },
    html_url: `https://github.com/${owner}/${name}`,
    homepage: index % 6 === 0 ? 'example.com' : '',
    description: PURPOSES[index % PURPOSES.length],
    language: LANGUAGES[index % LANGUAGES.length],
    stargazers_count: (1234 + index * 7919) % 5000,
    forks_count: (56 + index * 131) % 300,
    open_issues_count: (7 + index * 3) % 20,
    fork: index % 4 === 1,
    archived: index % 5 === 3,
    updated_at: new Date(Date.UTC(2025, 5, 15, 12) - index * DAY).toISOString(),
  };
}

function listPage(url: URL, owner: string, total: number): Answer {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const last = Math.ceil(total / size);
  const first = (page - 1) * size;
  const length = Math.max(0, Math.min(size, total - first));
  const repos = Array.from({ length }, (_, index) => createRepo(first + index, owner, url.origin));

  // As on GitHub, later pages are under another path.
  const link = (number: number, rel: string) =>
    `<${url.origin}/user/${owner}/repos?per_page=${size}&page=${number}>; rel="${rel}"`;
  const links = `${link(last, 'last')}, ${link(page + 1, 'next')}`;
  return json(repos, 200, page < last ? { link: links } : {});
}

/** Five by five squares, mirrored, that the name decides. */
function avatar(name: string): Answer {
  const hash = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 32_749, 7);
  const squares = Array.from({ length: 25 }, (_, at) => {
    const [x, y] = [at % 5, Math.floor(at / 5)];
    return (hash >> (y * 3 + Math.abs(x - 2))) & 1 ? `M${x + 2} ${y + 2}h1v1h-1z` : '';
  });
  return {
    status: 200,
    headers: { 'content-type': 'image/svg+xml' },
    body: `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90" viewBox="0 0 9 9">
      <path d="M0 0h9v9H0z" fill="#f0f0f0"/>
      <path d="${squares.join('')}" fill="hsl(${hash % 360} 45% 50%)"/>
    </svg>`,
  };
}

/** The name decides the answer. has-250 has that many repositories; any ordinary name has 12. */
export function answer(url: URL): Answer {
  if (url.pathname.startsWith('/avatars/')) return avatar(url.pathname);
  // No account has a name that a URL must escape, such as "no such user".
  const name = /^\/users?\/([^/%]+)\/repos$/.exec(url.pathname)?.[1]?.toLowerCase() ?? 'nobody';

  switch (name) {
    case 'nobody':
      return json({ message: 'Not Found' }, 404);
    case 'limited':
      return json({ message: 'API rate limit exceeded' }, 403, {
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + 1800),
      });
    case 'broken':
      return { status: 502, headers: { 'content-type': 'text/html' }, body: '<h1>Oops</h1>' };
    case 'garbled':
      return { status: 200, headers: { 'content-type': 'text/html' }, body: '<h1>Log in</h1>' };
    default:
      return listPage(url, name, Number(/^has-(\d+)$/.exec(name)?.[1] ?? 12));
  }
}
