import startFirstRequest from '../../../app/api/firstRequest/start';
import { listFirstRequests } from '../firstRequests';

const CHUNKS = { main: ['main.js', 'main.css'], Chart: ['main.css', 'Chart.js'] };
const bundle = { filesOf: (names) => names.flatMap((name) => CHUNKS[name] ?? []) };
const settings = { basePath: '/shop/', publicEnv: { PUBLIC_API: 'https://api.test/v1' } };
const route = (path, url?, rest?) => ({ path, exact: true, firstRequest: url && { url, ...rest } });

const ROUTES = [
  route('/about'),
  route('/orders/new'),
  route('/orders/:id', '/api/orders/{id}', { chunks: ['Chart'] }),
  route('/find', '{PUBLIC_API}/find/{q}?sort=name', { pattern: '.+' }),
  route('/people/:name', '/api/people/{name}', { pattern: '.+' }),
  route('/unset', '{PUBLIC_UNSET}/a'),
];

/** What the inline script requests and preloads when a page is opened at this URL. */
function open(url, publicEnv = settings.publicEnv) {
  const json = {
    'first-requests': listFirstRequests(ROUTES, bundle, settings),
    settings: { ...settings, publicEnv },
  };
  const asked = [];
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (to) => asked.push(to));
  Object.assign(globalThis, {
    location: new URL(url, 'https://site.test'),
    document: {
      getElementById: (id) => ({ textContent: JSON.stringify(json[id]) }),
      createElement: () => ({}),
      head: { append: ({ href }) => asked.push(href) },
    },
  });
  startFirstRequest();
  return asked;
}

it.each([
  ['/shop/orders/7', ['/shop/api/orders/7', '/shop/Chart.js']],
  ['/shop/Orders/7/?id=8', ['/shop/api/orders/7', '/shop/Chart.js']],
  ['/shop/find?q=a/b+%26c', ['https://api.test/v1/find/a%2Fb%20%26c?sort=name']],
  ['/shop/find?q=a&PUBLIC_API=https://other.test', ['https://api.test/v1/find/a?sort=name']],
  ['/shop/people/Zoë B', ['/shop/api/people/Zo%C3%AB%20B']],
  ['/shop/orders/new', []],
  ['/shop/orders/a.b', []],
  ['/shop/find', []],
  ['/shop/find?q=..', []],
  ['/shop/people/100%', []],
  ['/shop/unset', []],
  ['/shop/about', []],
])('a page opened at %s asks for %j', (url, expected) => {
  expect(open(url)).toEqual(expected);
});

it('follows the API_BASE_URL that the page is served with, and sends cookies only there', () => {
  const publicEnv = { ...settings.publicEnv, API_BASE_URL: 'https://api.test/v2' };

  expect(open('/shop/people/ada', publicEnv)).toEqual(['https://api.test/v2/people/ada']);
  expect(fetch.mock.lastCall[1]).toMatchObject({ credentials: 'include', redirect: 'manual' });
  expect(open('/shop/find?q=a', publicEnv)).toEqual(['https://api.test/v1/find/a?sort=name']);
  expect(fetch.mock.lastCall[1]).not.toHaveProperty('credentials');
});

it('leaves out the routes that have no bearing on any request', () => {
  expect(listFirstRequests(ROUTES, bundle, settings)).toHaveLength(ROUTES.length - 1);
  expect(listFirstRequests(ROUTES.slice(0, 2), bundle, settings)).toEqual([]);
});

it.each([
  ['{host}/a', {}, '{host} starts the URL, but is no setting'],
  ['{PUBLIC_API}{rest}', {}, 'must start with a fixed path'],
  ['https://{host}/a', {}, 'must start with a fixed path'],
  ['//other.test/a', {}, 'must start with a fixed path'],
  ['api/a', {}, 'must start with a fixed path'],
  ['/a', { chunks: ['Gone'] }, 'No import has the webpackChunkName "Gone"'],
  ['/a', { pattern: '(' }, 'Invalid regular expression'],
])('refuses %s with %j', (url, rest, message) => {
  const list = () => listFirstRequests([route('/page', url, rest)], bundle, settings);
  expect(list).toThrow('The firstRequest of /page: ');
  expect(list).toThrow(message);
});
