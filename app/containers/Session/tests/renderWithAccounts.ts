import { renderApp } from 'testing/renderApp';
import { mockAccounts, PASSWORD, USER } from './mockAccounts';

/** The whole app at `path`, in front of `mockAccounts(options)`, which it returns as `api`. */
export async function renderWithAccounts(path, options = {}) {
  const api = mockAccounts(options);
  const view = await renderApp(path);

  async function signIn(email = USER.email, password = PASSWORD) {
    await view.fill('Email', email);
    await view.fill(/^Password/, password);
    await view.user.keyboard('{Enter}');
  }

  return { ...view, api, signIn };
}

/** The same for a user who is signed in, with `serve` behind the server's guard. */
export const renderSignedIn = (path, serve) =>
  renderWithAccounts(path, {
    user: USER,
    serve: (request, api) => api.requireUser(request) ?? serve(request),
  });
