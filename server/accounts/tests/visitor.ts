import { randomUUID } from 'node:crypto';

export const PASSWORD = 'correct horse';

export const newEmail = () => `${randomUUID()}@example.test`;

/** A client that keeps its cookie and CSRF token, as the app in a browser does. */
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
    visitor.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? visitor.cookie;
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
