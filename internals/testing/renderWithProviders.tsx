import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createMemoryHistory } from 'history';
import type { ReactElement } from 'react';
import { configureStore, Providers } from 'tests/entry';

export function createTestStore({ path = '/', state = {} } = {}) {
  const history = createMemoryHistory({ initialEntries: [path] });
  return { history, store: configureStore(state, history) };
}

/** Renders as the app does: on the real store, with the router and i18n, under StrictMode. */
export function renderWithProviders(ui: ReactElement, options = {}) {
  const { history, store } = createTestStore(options);
  const view = render(ui, {
    wrapper: ({ children }) => (
      <Providers store={store} history={history}>
        {children}
      </Providers>
    ),
  });
  return { ...view, history, store, user: userEvent.setup({ delay: null }) };
}
