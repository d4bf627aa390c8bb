import { readFileSync } from 'node:fs';
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import ts from 'typescript';
import { getInjector } from 'store/injection';
import { mockApi } from 'testing/mockApi';
import { heldBack, json } from 'testing/network';
import { button, heading, renderApp, settle } from 'testing/renderApp';
import backEnd from '../backEnd';
import callApi from '../callApi';
import { selectSession, selectUser } from '../selectors';
import { PASSWORD, USER } from './mockAccounts';
import { renderSignedIn } from './renderWithAccounts';

jest.mock('features', () => {
  const { default: RequireSignIn } = jest.requireActual('../RequireSignIn');
  const component = () => (
    <RequireSignIn>
      <h1>Private</h1>
    </RequireSignIn>
  );
  return {
    features: [jest.requireActual('../feature').default, { routes: [{ path: '/', component }] }],
  };
});

// An object of its own for `fit` to fill, as in a fitted project.
jest.mock('../backEnd', () => ({ __esModule: true, default: {} }));

const MANUAL = readFileSync('docs/sign-in.md', 'utf8');

/** As if the manual's block had been pasted into backEnd.ts. */
function fit(recipe) {
  const [, code] = new RegExp(`\`\`\`ts recipe="${recipe}"\n([^]*?)\`\`\``).exec(MANUAL);
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const exports = {};
  new Function('exports', 'require', ts.transpile(code, options))(exports, require);
  Object.assign(backEnd, { codes: undefined }, exports.default);
}

/** Refuses as Django does: always with a 403, and with a token that is masked anew in each answer. */
function cookieServer() {
  const state = { name: null, secret: 0, mask: 0 };
  const session = () =>
    json({
      user: state.name && { id: state.name.length, name: state.name },
      csrfToken: `${state.secret}:${(state.mask += 1)}`,
    });

  const api = mockApi(({ name, method, path, headers, body }) => {
    const isForged = method !== 'GET' && !headers.get('X-CSRFToken').startsWith(`${state.secret}:`);
    if (path !== '/session/') {
      const isRefused = !state.name || isForged || path === '/secrets';
      return isRefused ? json({ detail: 'No.' }, 403) : json(`rows of ${state.name}`);
    }
    if (isForged) return { status: 403, headers: {}, body: '<h1>CSRF verification failed</h1>' };
    if (name === 'POST /session/') {
      if (body.password !== PASSWORD) return json({ detail: 'No such user.' }, 400);
      Object.assign(state, { name: body.username, secret: state.secret + 1 });
    }
    if (method === 'DELETE') state.name = null;
    return session();
  });
  return Object.assign(api, {
    state,
    outdate: () => (state.secret += 1),
    endSession: () => (state.name = null),
    isSignedIn: () => state.name !== null,
  });
}

/** Each refresh token is good for one use, and a 401 has a code of the server's own. */
function tokenServer() {
  const state = { name: null, access: null, refresh: null, count: 0 };
  const refused = () => json({ code: 'token_not_valid' }, 401);
  function issue() {
    state.count += 1;
    const tokens = { access: `secret a${state.count}`, refresh: `secret r${state.count}` };
    Object.assign(state, tokens);
    return json(tokens);
  }

  const api = mockApi(({ path, headers, body }) => {
    if (path === '/token') {
      if (body.password !== PASSWORD) return json({ detail: 'No such user.' }, 401);
      state.name = body.email;
      return issue();
    }
    if (path === '/token/refresh') return body.refresh === state.refresh ? issue() : refused();
    if (path === '/token/revoke' && body.refresh === state.refresh) return json(api.endSession());
    if (headers.get('Authorization') !== `Bearer ${state.access}`) return refused();
    if (path === '/secrets') return json({ detail: 'No.' }, 403);
    return json(
      path === '/me' ? { id: `id-${state.name}`, email: state.name } : `rows of ${state.name}`,
    );
  });
  return Object.assign(api, {
    outdate: () => (state.access = null),
    endSession: () => (state.access = state.refresh = null),
    isSignedIn: () => state.refresh !== null,
  });
}

// The sagas of an earlier test's store would go on listening, like so many more tabs.
let listen;
beforeEach(() => {
  listen = jest.spyOn(window, 'addEventListener');
});
afterEach(() => {
  for (const [type, listener] of listen.mock.calls) window.removeEventListener(type, listener);
});

async function open() {
  const view = await renderApp('/');
  let asked = 0;

  async function submit(name, password = PASSWORD) {
    await view.fill(/^(Email|Username)$/, name);
    await view.fill('Password', password);
    await view.user.keyboard('{Enter}');
  }

  /** Sends requests side by side, as a feature's sagas do. */
  async function ask(...names) {
    const results = [];
    const { injectSaga, flush } = getInjector(view.store);
    for (const [method, path] of names.map((name) => name.split(' '))) {
      function* saga() {
        results.push(yield* callApi({ method, path }));
      }
      act(() => {
        injectSaga({ key: `request ${(asked += 1)}`, saga });
        flush();
      });
    }
    await waitFor(() => expect(results).toHaveLength(names.length));
    await settle();
    return results;
  }

  const signIn = (name) => submit(name).then(() => heading('Private'));
  return { ...view, submit, signIn, ask, session: () => selectSession(view.store.getState()) };
}

async function start(recipe, serve, name) {
  fit(recipe);
  const api = serve();
  const view = await open();
  if (name) await view.signIn(name);
  return { ...view, api };
}

describe.each([
  ['cookie-session', cookieServer, 'username', 'First', 'second'],
  ['bearer-token', tokenServer, 'email', 'One@example.test', 'two@example.test'],
])('the recipe %s', (recipe, serve, word, name, otherName) => {
  const ROWS = { ok: true, answer: `rows of ${name}` };

  it('says that a password is wrong, and takes the name as it was typed', async () => {
    const { submit, signIn, press } = await start(recipe, serve);
    await submit(name, 'wrong');
    expect((await screen.findByRole('alert')).textContent).toBe(
      `The ${word} or the password is wrong.`,
    );

    await signIn(name);
    await press('Account');
    expect(screen.getByText(name)).toBeVisible();
  });

  it('keeps the user after a reload, with no secret in the store', async () => {
    const first = await start(recipe, serve, name);
    expect(JSON.stringify(first.store.getState())).not.toMatch(/secret|correct horse/);
    first.unmount();

    const { ask } = await open();
    await heading('Private');
    expect(await ask('POST /rows')).toEqual([ROWS]);
  });

  it('renews a stale token, and sends no header that only our own API knows', async () => {
    const { api, ask } = await start(recipe, serve, name);
    api.outdate();
    expect(await ask('POST /rows', 'PUT /rows', 'GET /rows')).toEqual([ROWS, ROWS, ROWS]);

    const sent = api.requests.flatMap(({ options }) => [...new Headers(options.headers).keys()]);
    const allowed = ['accept', 'authorization', 'content-type', 'x-csrftoken'];
    expect(sent.filter((header) => !allowed.includes(header))).toEqual([]);
  });

  it('does not take a refusal of one thing for the end of the session', async () => {
    const { ask, path } = await start(recipe, serve, name);
    expect(await ask('POST /secrets')).toMatchObject([{ failure: { code: 'forbidden' } }]);
    expect(path()).toBe('/');
  });

  it.each([
    ['keeps the page’s owner for the same user', name, true],
    ['changes it for another', otherName, false],
  ])('notices that the session has ended, and %s', async (_, next, isSame) => {
    const { api, ask, signIn, session } = await start(recipe, serve, name);
    const { ownerId } = session();
    api.endSession();
    expect(await ask('POST /rows')).toEqual([
      { ok: false, failure: expect.objectContaining({ code: 'unauthenticated' }) },
    ]);
    expect(await screen.findByText(/Your session has ended/)).toBeVisible();
    expect(session().ownerId).toBe(ownerId);

    await signIn(next);
    expect(session().ownerId === ownerId).toBe(isSame);
  });

  it('signs out, at the back end too', async () => {
    const { api, press, session } = await start(recipe, serve, name);
    await press('Account');
    await press('Sign out');
    await heading('Sign in');

    expect(session().visitor.status).toBe('signedOut');
    expect(api.isSignedIn()).toBe(false);
    expect(JSON.stringify({ ...localStorage })).not.toContain('secret');
  });

  it('leaves renderSignedIn working', async () => {
    fit(recipe);
    const { store } = await renderSignedIn('/', () => undefined);
    await heading('Private');
    expect(selectUser(store.getState())).toEqual(USER);
  });
});

describe('a cookie session', () => {
  it('signs in with a CSRF token that went stale on the sign-in page', async () => {
    const { api, signIn } = await start('cookie-session', cookieServer);
    api.outdate();
    await signIn('first');
    expect(api.sent('POST /session/')).toHaveLength(2);
  });

  it('does not repeat a refused write in another user’s name', async () => {
    const { api, ask } = await start('cookie-session', cookieServer, 'first');
    api.state.name = 'second';
    api.outdate();
    expect(await ask('POST /rows')).toMatchObject([{ ok: false }]);
    expect(api.sent('POST /rows')).toHaveLength(1);
  });
});

describe('a bearer token', () => {
  const NAME = 'one@example.test';

  it('outlasts a refresh that gets no answer', async () => {
    const { api, ask, path } = await start('bearer-token', tokenServer, NAME);
    api.outdate();
    api.intercept['POST /token/refresh'] = () => Promise.reject(new TypeError('offline'));
    expect(await ask('GET /rows')).toMatchObject([{ ok: false }]);
    expect(path()).toBe('/');

    delete api.intercept['POST /token/refresh'];
    expect(await ask('GET /rows')).toMatchObject([{ ok: true }]);
  });

  it('is not brought back by a refresh that a sign-out has overtaken', async () => {
    const { api, press } = await start('bearer-token', tokenServer, NAME);
    const late = heldBack();
    api.intercept['POST /token/refresh'] = (answer) => {
      const tokens = answer();
      return late.promise.then(() => tokens);
    };
    api.outdate();
    fireEvent(window, new Event('focus'));
    await waitFor(() => expect(api.sent('POST /token/refresh')).toHaveLength(1));
    await press('Account');
    await press('Sign out');
    await heading('Sign in');
    late.release();
    await settle();
    expect(JSON.stringify({ ...localStorage })).not.toContain('secret');
  });

  it('says so when the browser cannot keep it', async () => {
    const { submit } = await start('bearer-token', tokenServer);
    jest.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new Error('Blocked');
    });
    await submit(NAME);
    expect(await screen.findByRole('alert')).toHaveTextContent('could not be confirmed');
    expect(await button('Sign in')).toHaveAttribute('aria-disabled', 'false');
  });
});
