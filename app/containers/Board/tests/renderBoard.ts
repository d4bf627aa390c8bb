import { act, screen } from '@testing-library/react';
import 'components/Dialog/tests/polyfill';
import App from 'containers/App';
import { renderWithProviders } from 'testing/renderWithProviders';
import { mockBoard, PASSWORD, USER } from './standIn';

export const button = (name) => screen.findByRole('button', { name });

export const heading = (name) => screen.findByRole('heading', { level: 1, name });

export const linkTitles = () =>
  [...(screen.queryByRole('list', { name: 'Links' })?.querySelectorAll('a') ?? [])].map(
    ({ textContent }) => textContent,
  );

/** Lets the requests under way come back, for a test that expects nothing to come of them. */
export const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 20)));

/** The whole app, in front of a stand-in for the board's server. */
export async function renderBoard(path, { intercept = {}, ...data } = {}) {
  const board = Object.assign(mockBoard(data), { intercept });
  const view = renderWithProviders(<App />, { path });
  await screen.findByRole('heading', { level: 1 });
  await settle();

  async function fill(label, text) {
    await view.user.clear(await screen.findByLabelText(label));
    await view.user.paste(text);
  }

  async function signIn(email = USER.email, password = PASSWORD) {
    await fill('Email', email);
    await fill(/^Password/, password);
    await view.user.keyboard('{Enter}');
  }

  const press = async (name) => view.user.click(await button(name));
  return { ...view, board, fill, press, signIn, path: () => view.history.location.pathname };
}
