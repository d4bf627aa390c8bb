import { act, screen } from '@testing-library/react';
import { App } from 'tests/entry';
import { renderWithProviders } from './renderWithProviders';

export const button = (name) => screen.findByRole('button', { name });

export const heading = (name) => screen.findByRole('heading', { level: 1, name });

/** Lets the requests under way come back, for a test that expects nothing to come of them. */
export const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 20)));

/** The whole app at `path`, once it shows a page. */
export async function renderApp(path) {
  const view = renderWithProviders(<App />, { path });
  // Jest compiles a lazy page as it loads. With an empty cache, that could use up the wait below.
  await settle();
  await screen.findByRole('heading', { level: 1 });
  await settle();

  async function fill(label, text) {
    await view.user.clear(await screen.findByLabelText(label));
    await view.user.paste(text);
  }

  const press = async (name) => view.user.click(await button(name));
  return { ...view, fill, press, path: () => view.history.location.pathname };
}
