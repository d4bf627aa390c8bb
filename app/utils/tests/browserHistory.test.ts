import { waitFor } from '@testing-library/react';
import createBrowserHistory from '../browserHistory';

const url = () => window.location.href.slice(window.location.origin.length);
let added;

/** As on a load of the page: the entries stay, and the last history is gone. */
function load(path, basePath = '/') {
  for (const call of added.mock.calls) window.removeEventListener(...call);
  if (path) window.history.pushState(null, '', path);
  const history = createBrowserHistory(basePath);
  const heard = [];
  history.listen(({ pathname, hash }, action) => heard.push(`${action} ${pathname}${hash}`));
  return { history, heard };
}

const popped = () =>
  new Promise((resolve) => window.addEventListener('popstate', resolve, { once: true }));

beforeAll(() => {
  window.confirm = () => false;
});
beforeEach(() => {
  added = jest.spyOn(window, 'addEventListener');
});
afterEach(() => {
  for (const call of added.mock.calls) window.removeEventListener(...call);
  jest.restoreAllMocks();
});

describe.each(['push', 'replace'])('%s', (method) => {
  it.each([
    ['/cart', '/shop/cart', '/cart'],
    ['?b=2', '/shop/a/%2525?b=2', '/a/%25'],
    [{ search: 'b=2' }, '/shop/a/%2525?b=2', '/a/%25'],
    [{ pathname: '/a/%25', search: '' }, '/shop/a/%2525', '/a/%25'],
    ['#end', '/shop/a/%2525?q=1#end', '/a/%25'],
    [{ hash: 'end' }, '/shop/a/%2525?q=1#end', '/a/%25'],
    [{ hash: 'end', search: '' }, '/shop/a/%2525#end', '/a/%25'],
    ['edit', '/shop/a/edit', '/a/edit'],
    ['../../../b', '/shop/b', '/b'],
    ['/100%', '/shop/100%25', '/100%'],
    ['/100%25', '/shop/100%25', '/100%'],
    ['/caf%C3%A9/5%', '/shop/caf%C3%A9/5%25', '/café/5%'],
    ['/a%2Fb', '/shop/a%2Fb', '/a%2Fb'],
  ])('takes %j to %s, with its state, and a reload agrees', (to, expected, pathname) => {
    const { history } = load('/shop/a/%2525?q=1', '/shop/');
    history[method](to, { from: 'list' });

    expect(url()).toBe(expected);
    expect(history.location).toMatchObject({ pathname, state: { from: 'list' } });
    expect(load(null, '/shop/').history.location).toEqual(history.location);
  });
});

it('takes the base path without its slash for the start page', () => {
  expect(load('/shop?a=1', '/shop/').history.location.pathname).toBe('/');
});

it('gives a link an href that a server can decode', () => {
  expect(load('/').history.createHref({ pathname: '/100%' })).toBe('/100%25');
});

it('adds one entry for a hash, however often it is followed', () => {
  const { history, heard } = load('/a?q=1');
  history.push('#end');
  history.push('#end');
  expect(heard).toEqual(['PUSH /a#end', 'REPLACE /a#end']);
});

it('catches up with a Back that came before anyone listened', async () => {
  load('/first').history.push('/second');
  for (const call of added.mock.calls) window.removeEventListener(...call);
  const history = createBrowserHistory('/');
  history.goBack();
  await popped();

  await expect(new Promise(history.listen)).resolves.toMatchObject({ pathname: '/first' });
});

describe('a prompt', () => {
  async function expectRefused(move, { history, heard }) {
    const [before, { location }] = [url(), history];
    const confirm = jest.spyOn(window, 'confirm').mockClear();
    heard.length = 0;
    move();
    await popped();
    await waitFor(() => expect(url()).toBe(before));

    expect(confirm).toHaveBeenCalledTimes(1);
    expect(history.location).toBe(location);
    expect(heard).toEqual([]);
  }

  it.each([-2, -1, 1])('undoes go(%i) after a reload, and tells no listener', async (distance) => {
    const first = load('/0').history;
    ['/1', '/2', '/3'].forEach((path) => first.push(path));
    first.goBack();
    await popped();

    const app = load();
    const unblock = app.history.block('Leave?');
    await expectRefused(() => app.history.go(distance), app);

    unblock();
    app.history.go(distance);
    await popped();
    expect(app.heard).toEqual([`POP /${2 + distance}`]);
  });

  it('counts the entry that a plain hash link adds', async () => {
    const app = load('/list');
    app.history.push('/form');
    window.location.hash = 'end';
    await waitFor(() => expect(app.heard).toContain('POP /form#end'));
    app.history.block('Leave?');
    await expectRefused(() => app.history.go(-2), app);
  });

  it('undoes Back to an entry that has no index', async () => {
    window.history.pushState({ key: 'older' }, '', '/list');
    const app = load('/form');
    app.history.block('Leave?');
    await expectRefused(app.history.goBack, app);
  });

  it('holds when a second one has come and gone, and two ask once', () => {
    const { history } = load('/form');
    const confirm = jest.spyOn(window, 'confirm');
    history.block('First?');
    const unblock = history.block('Second?');
    history.block(() => true);
    history.push('/away');
    unblock();
    history.push('/away');

    expect(confirm.mock.calls).toEqual([['Second?'], ['First?']]);
    expect(url()).toBe('/form');
  });
});
