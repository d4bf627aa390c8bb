import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { getInjector } from 'store/injection';
import { refusal } from 'testing/mockApi';
import { heldBack, json } from 'testing/network';
import { button, heading, settle } from 'testing/renderApp';
import callApi from '../callApi';
import { PASSWORD_PATH } from '../constants';
import { rememberSignedIn } from '../hint';
import { selectSession, selectUser } from '../selectors';
import { announceSignOut } from '../tabs';
import { OTHER_USER, PASSWORD, USER } from './mockAccounts';
import { renderWithAccounts } from './renderWithAccounts';

// The sagas of an earlier test's store would go on listening, like so many more tabs.
let listen;
beforeEach(() => {
  listen = jest.spyOn(window, 'addEventListener');
});
afterEach(() => {
  for (const [type, listener] of listen.mock.calls) window.removeEventListener(type, listener);
  listen.mockRestore();
});

const serve = (request, api) => api.requireUser(request) ?? json(`rows of ${api.user.id}`);

async function open(path = PASSWORD_PATH) {
  rememberSignedIn(true);
  const view = await renderWithAccounts(path, { user: USER, serve });
  await button('Account');
  const { api, store } = view;

  /** Sends a request as a feature's saga does. Its result turns up in the object. */
  async function ask(method = 'GET') {
    const outcome = {};
    function* saga() {
      Object.assign(outcome, yield* callApi({ method, path: '/rows' }));
    }
    const { injectSaga, flush } = getInjector(store);
    act(() => {
      injectSaga({ key: `request ${api.requests.length}`, saga });
      flush();
    });
    await settle();
    return outcome;
  }

  /** The server answers the next such request at once, but the answer arrives on `release()`. */
  function delay(name, replacement) {
    const { promise, release } = heldBack();
    api.intercept[name] = (answer) => {
      delete api.intercept[name];
      const early = replacement ?? answer();
      return promise.then(() => early);
    };
    return () => (release(), settle());
  }

  async function changePassword() {
    await view.fill('Current password', PASSWORD);
    await view.fill('New password', 'a better one');
    await view.press('Change password');
  }

  const status = () => selectSession(store.getState()).visitor.status;
  return { ...view, ask, delay, changePassword, status };
}

async function lookAgain(type = 'focus') {
  fireEvent(window, new Event(type));
  await settle();
}

describe('a tab that is looked at again', () => {
  it.each(['focus', 'visibilitychange', 'online'])('follows a new user on %s', async (type) => {
    const { api, fill, store } = await open();
    await fill('Current password', PASSWORD);
    api.user = OTHER_USER;
    await lookAgain(type);

    await waitFor(() => expect(selectUser(store.getState())).toEqual(OTHER_USER));
    expect(screen.getByLabelText('Current password')).toHaveValue('');
  });

  it('takes a cookie that has vanished for an expired session', async () => {
    const { api, status } = await open();
    api.user = null;
    await lookAgain();
    await heading('Sign in');
    expect(status()).toBe('expired');
  });

  it('finds a sign-out that it has missed, even offline, and acts on it once', async () => {
    const { api, signIn, status } = await open();
    api.user = null;
    announceSignOut();
    api.intercept['GET /session'] = () => Promise.reject(new TypeError('offline'));
    await lookAgain();
    await heading('Sign in');
    expect(status()).toBe('signedOut');

    delete api.intercept['GET /session'];
    await signIn();
    await screen.findByLabelText('New password');
    api.intercept['GET /session'] = () => Promise.reject(new TypeError('offline'));
    await lookAgain();
    expect(status()).toBe('signedIn');
  });

  it.each([
    ['there is no news', () => undefined],
    ['the check fails', () => Promise.reject(new TypeError('offline'))],
  ])('changes nothing when %s', async (_, answer) => {
    const { api, store } = await open();
    const before = store.getState();
    api.intercept['GET /session'] = answer;
    await lookAgain();

    expect(api.sent('GET /session')).toHaveLength(2);
    expect(store.getState()).toBe(before);
  });

  it('does not take cleared storage for a sign-out', async () => {
    announceSignOut();
    const { store } = await open();
    const before = store.getState();
    localStorage.clear();
    await lookAgain();
    expect(store.getState()).toBe(before);
  });

  it('is not signed in again by a check that a sign-out has overtaken', async () => {
    const { delay, press, status } = await open('/any-page');
    const arrive = delay('GET /session');
    await lookAgain();
    await press('Account');
    await press('Sign out');
    await screen.findByRole('link', { name: 'Sign in' });
    await arrive();
    expect(status()).toBe('signedOut');
  });

  it('does not tell a new user of the last one’s change of password', async () => {
    const { api, changePassword } = await open();
    await changePassword();
    await screen.findByText('Your password has been changed.');
    api.user = OTHER_USER;
    await lookAgain();
    expect(await screen.findByLabelText('New password')).toBeVisible();
  });
});

describe('a request', () => {
  it.each([
    ['is signed in', USER],
    ['has expired', null],
  ])('gets no rows of another user while the page’s %s', async (_, user) => {
    const { api, ask, store } = await open('/any-page');
    api.user = user;
    await lookAgain();
    api.user = OTHER_USER;

    expect(await ask()).toEqual({ ok: false, failure: { code: 'user_changed' } });
    expect(selectUser(store.getState())).toEqual(OTHER_USER);
  });

  it.each([
    ['GET', { ok: true, answer: 'rows of 2' }],
    ['POST', { ok: false, failure: { code: 'user_changed' } }],
  ])('by %s brings no late answer into the next user’s page', async (method, expected) => {
    const { api, ask, delay } = await open();
    const arrive = delay(`${method} /rows`);
    const outcome = await ask(method);
    api.user = OTHER_USER;
    await lookAgain();
    await arrive();
    await waitFor(() => expect(outcome).toEqual(expected));
  });
});

describe('after a change of password', () => {
  const OLD_COOKIE = refusal(401, 'unauthenticated');

  it('the tab has the new token', async () => {
    const { api, ask, changePassword } = await open();
    await changePassword();
    await screen.findByText('Your password has been changed.');
    expect(await ask('POST')).toMatchObject({ ok: true });
    expect(api.sent('POST /rows')).toHaveLength(1);
  });

  it('a request that went with the old cookie is sent again', async () => {
    const { ask, changePassword, delay } = await open();
    const arrive = delay('GET /rows', OLD_COOKIE);
    const outcome = await ask();
    await changePassword();
    await screen.findByText('Your password has been changed.');
    await arrive();

    await waitFor(() => expect(outcome).toEqual({ ok: true, answer: 'rows of 1' }));
    expect(screen.getByText('Your password has been changed.')).toBeVisible();
  });

  it('a check that went with the old cookie is not believed', async () => {
    const { changePassword, delay } = await open();
    const arrive = delay('GET /session', json({ user: null, csrfToken: 'token of 1' }));
    await lookAgain();
    await changePassword();
    await screen.findByText('Your password has been changed.');
    await arrive();
    expect(screen.getByText('Your password has been changed.')).toBeVisible();
  });

  it('the tab is signed in, even if the old cookie was refused before the new one came', async () => {
    const { api, ask, changePassword, delay, path, status } = await open();
    const arrive = delay('PUT /password');
    await changePassword();
    api.user = null;
    await ask();
    api.user = USER;
    await arrive();

    await waitFor(() => expect([status(), path()]).toEqual(['signedIn', PASSWORD_PATH]));
  });
});
