import { screen } from '@testing-library/react';
import { renderWithAccounts } from 'containers/Session/tests/renderWithAccounts';
import { serveBoard } from './mockBoard';

/** @deprecated Import them from testing/renderApp. */
export { button, heading, settle } from 'testing/renderApp';

export const linkTitles = () =>
  [...(screen.queryByRole('list', { name: 'Links' })?.querySelectorAll('a') ?? [])].map(
    ({ textContent }) => textContent,
  );

/** The whole app, in front of a mock of the board's server. */
export async function renderBoard(path, options = {}) {
  const view = await renderWithAccounts(path, { links: [], serve: serveBoard, ...options });
  return { ...view, board: view.api };
}
