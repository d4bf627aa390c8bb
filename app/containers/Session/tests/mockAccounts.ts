import { mockApi, refusal } from 'testing/mockApi';
import { json } from 'testing/network';
import backEnd from '../backEnd';
import ownBackEnd from '../ownBackEnd';

export const USER = { id: 1, email: 'one@example.test' };
export const OTHER_USER = { id: 2, email: 'two@example.test' };
export const PASSWORD = 'correct horse';

/**
 * `mockApi` with the accounts API in it. A test can change `user`: null is an expired session.
 * Other requests go to `serve(request, api)`, where `api.requireUser(request)` gives the refusal
 * that the server's would, or nothing. Further options, such as `user` and `offers`, become fields of `api`.
 */
export function mockAccounts({ intercept = {}, serve = () => undefined, ...data } = {}) {
  // The mock speaks for our own API, so that fitting backEnd.ts to another one breaks no test.
  Object.assign(backEnd, { codes: undefined }, ownBackEnd);

  // A new password brings a new cookie, and so a new token.
  const csrfToken = () => `token of ${api.user?.id}${api.password === PASSWORD ? '' : ', renewed'}`;
  const session = () => json({ user: api.user, csrfToken: csrfToken(), offers: api.offers });

  function checkToken({ method, headers }) {
    const isSafe = method === 'GET' || headers.get('X-CSRF-Token') === csrfToken();
    return isSafe ? undefined : refusal(403, 'invalid_csrf_token');
  }

  function checkUser({ headers }) {
    const isExpected = [null, String(api.user.id)].includes(headers.get('X-Expected-User'));
    return isExpected ? undefined : refusal(403, 'user_changed');
  }

  const requireUser = (request) =>
    api.user ? (checkToken(request) ?? checkUser(request)) : refusal(401, 'unauthenticated');

  function signIn({ email, password }) {
    if (password !== api.password) return refusal(401, 'wrong_credentials');
    api.user = [USER, OTHER_USER].find((known) => known.email === email) ?? null;
    return session();
  }

  function signOut() {
    api.user = null;
    return session();
  }

  // @accounts-start
  function changePassword({ currentPassword, newPassword }) {
    if (currentPassword !== api.password) {
      return refusal(422, 'invalid_fields', { fields: { currentPassword: 'wrong' } });
    }
    api.password = newPassword;
    return session();
  }
  // @accounts-end

  function answer(request) {
    switch (request.name) {
      case 'GET /session':
        return session();
      case 'POST /accounts': // @accounts
      case 'POST /session':
        return checkToken(request) ?? signIn(request.body);
      case 'DELETE /session':
        return checkToken(request) ?? signOut();
      // @accounts-start
      case 'PUT /password':
        return requireUser(request) ?? changePassword(request.body);
      // @accounts-end
      default:
        return serve(request, api);
    }
  }

  const api = Object.assign(mockApi(answer, intercept), {
    user: null,
    password: PASSWORD,
    requireUser,
    ...data,
  });
  return api;
}
