import { screen, waitFor } from '@testing-library/react';
import App from 'containers/App';
import { takeConsoleOutput } from 'testing/failOnConsole';
import { mockNetwork } from 'testing/network'; // @example
import { createTestStore, renderWithProviders } from 'testing/renderWithProviders';
import ErrorBoundary from '../../ErrorBoundary';
import { ACTIONS_KEPT } from '../actionLog';
import { createReport, readReport } from '../report';

function Fragile() {
  throw new Error('it broke');
}

function renderBroken(state = {}) {
  const ui = (
    <ErrorBoundary>
      <Fragile />
    </ErrorBoundary>
  );
  const view = renderWithProviders(ui, { state });
  expect(takeConsoleOutput()).toContain('it broke');
  return view;
}

describe('the error screen', () => {
  it('offers a report with the error, the state and the last actions, but no secret', async () => {
    const { user, store } = renderBroken({ session: { name: 'kept', token: 'hunter2' } });
    for (let count = 0; count < 50; count += 1) {
      store.dispatch({ type: 'SIGN_IN', count, password: 'hunter2' });
    }
    URL.createObjectURL = jest.fn(() => 'blob:report');
    URL.revokeObjectURL = jest.fn();
    const click = jest.spyOn(HTMLAnchorElement.prototype, 'click').mockReturnValue();

    await user.click(await screen.findByRole('button', { name: 'Download report' }));
    await waitFor(() => expect(click).toHaveBeenCalled());

    const text = await URL.createObjectURL.mock.calls[0][0].text();
    const { error, actions, state } = JSON.parse(text);
    expect(error.message).toBe('it broke');
    expect([actions.length, actions.at(-1).count]).toEqual([ACTIONS_KEPT, 49]);
    expect(state.value.session.name).toBe('kept');
    expect(text).not.toContain('hunter2');
  });

  it('says so when the report cannot be made', async () => {
    const { user } = renderBroken();
    URL.createObjectURL = undefined;
    await user.click(await screen.findByRole('button', { name: 'Download report' }));
    expect(await screen.findByText(/could not be made/)).toBeInTheDocument();
  });
});

describe('loading a report', () => {
  async function load(text) {
    const view = renderWithProviders(<App />, { path: '/nowhere' });
    await screen.findByRole('heading', { name: 'Page not found' });
    await view.user.upload(screen.getByLabelText('Error report'), new File([text], 'report.json'));
    return view;
  }

  it('brings back the state and the address', async () => {
    const { store } = createTestStore({ path: '/lost?a=1', state: { theme: { theme: 'dark' } } });
    const { history } = await load(createReport(store, null));

    await waitFor(() => expect(screen.getByLabelText('Theme')).toHaveValue('dark'));
    expect(history.location).toMatchObject({ pathname: '/lost', search: '?a=1' });
  });

  // @example-start
  it('reproduces the screen and the address, without asking GitHub', async () => {
    const original = renderWithProviders(<App />, { path: '/?user=has-3&sort=name' });
    await screen.findByText('3 repositories');
    const report = createReport(original.store, 'thrown text');
    original.unmount();
    const requests = mockNetwork();

    const { history } = await load(report);

    expect(await screen.findByText('3 repositories')).toBeInTheDocument();
    expect(history.location.search).toBe('?user=has-3&sort=name');
    expect(requests.filter(({ url }) => url.pathname.endsWith('/repos'))).toEqual([]);
  });
  // @example-end

  it('leaves the app as it is when the file is something else', async () => {
    await load('{"name":"a package"}');
    expect(await screen.findByRole('alert')).toHaveTextContent('It is not an error report.');
    expect(screen.getByRole('heading', { name: 'Page not found' })).toBeInTheDocument();
  });

  it.each([
    [{ version: 2 }, 'It has version 2'],
    [{ state: null }, 'missing or damaged'],
  ])('refuses a report with %j', async (change, message) => {
    const report = { ...JSON.parse(createReport(createTestStore().store, null)), ...change };
    await expect(readReport(new Blob([JSON.stringify(report)]))).rejects.toThrow(message);
  });

  it('refuses a huge file without reading it', async () => {
    await expect(readReport({ size: 51e6 })).rejects.toThrow('larger than 50 MB');
  });
});
