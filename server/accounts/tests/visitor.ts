import { randomUUID } from 'node:crypto';

export const PASSWORD = 'correct horse';

export const newEmail = () => `${randomUUID()}@example.test`;

/** A client that keeps its cookies and CSRF token, as the app in a browser does. */
export function createVisitor(api, defaults = {}) {
  const visitor = { api, cookie: '', csrfToken: '', user: null, ask, signUp };

  async function ask(method, path, data, headers = {}) {
    const response = await fetch(visitor.api + path, {
      method,
      body: data && JSON.stringify(data),
      headers: {
        'content-type': 'application/json',
        cookie: visitor.cookie,
        'x-csrf-token': visitor.csrfToken,
        ...defaults,
        ...headers,
      },
    });
    const body = response.status === 204 ? null : await response.json();
    const cookies = [...visitor.cookie.split('; '), ...response.headers.getSetCookie()]
      .filter(Boolean)
      .map((cookie) => [cookie.split('=')[0], cookie.split(';')[0]]);
    visitor.cookie = [...new Map(cookies).values()].join('; ');
    if (body?.csrfToken) Object.assign(visitor, body);
    return { status: response.status, headers: response.headers, body };
  }

  async function signUp(email = newEmail()) {
    await ask('GET', '/session');
    const { status, body } = await ask('POST', '/accounts', { email, password: PASSWORD });
    if (status !== 201) throw new Error(`No account was made: ${body.message}`);
    return visitor;
  }

  return visitor;
}
