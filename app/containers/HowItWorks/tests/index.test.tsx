import { act, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import App from 'containers/App';
import { changeUsername } from 'containers/HomePage/actions';
import { storageKey } from 'store/storedFields';
import { heldBack, mockNetwork } from 'testing/network';
import { createTestStore } from 'testing/renderWithProviders';
import Providers from '../../../Providers';

/** The panel finds the real app by its element's id, as `mount` does. */
async function openPanel(handler = undefined) {
  const requests = mockNetwork(handler);
  const { store, history } = createTestStore();
  const container = document.body.appendChild(document.createElement('div'));
  container.id = 'app';
  render(
    <Providers store={store} history={history}>
      <App />
    </Providers>,
    { container },
  );
  const [app, user] = [within(container), userEvent.setup({ delay: null })];
  const box = await app.findByLabelText('GitHub username');
  await user.click(app.getByText('How it works'));
  const panel = within(await screen.findByRole('complementary'));

  return {
    ...{ app, panel, user, store, history, requests, box },
    searches: () => requests.filter(({ url }) => url.pathname.endsWith('/repos')).length,
    async search(name) {
      await user.clear(box);
      await user.type(box, `${name}{Enter}`);
    },
    async pick(type, index = 0) {
      const codes = await panel.findAllByText(type, { selector: 'button code' });
      await user.click(codes[index]);
    },
  };
}

const past = () => within(document.querySelector('.past'));
const linesOf = (name) =>
  [...screen.getByLabelText(name).children].map(({ textContent }) => textContent.trim());
const litStages = () =>
  [...document.querySelectorAll('[data-lit=true]')].map((stage) => stage.firstChild.textContent);

describe('<HowItWorks />', () => {
  it('passes the sagas by for a key press, and lights the whole loop for a search', async () => {
    const { user, box, panel } = await openPanel();
    await user.type(box, 'a');
    await panel.findByText('home.username');
    expect(litStages()).toEqual([
      'Component dispatches',
      'Action',
      'Reducer',
      'Selector',
      'Component renders',
    ]);

    await user.type(box, '{Enter}');
    await panel.findByText('home/REPOS_LOADED', { selector: 'button code' });
    await waitFor(() => expect(litStages()).toHaveLength(6));
    expect(litStages().slice(1, 4)).toEqual(['Action', 'Reducer', 'Saga']);
    expect(linesOf('Saga effects')).toEqual(
      expect.arrayContaining([
        'takeLatest home/LOAD_REPOS',
        'call listRepos',
        'put home/REPOS_LOADED',
      ]),
    );
  });

  it('marks the request of a search that a newer one cancelled', async () => {
    const { search, pick, app } = await openPanel((url) =>
      url.pathname.includes('has-1') ? heldBack().promise : undefined,
    );
    await search('has-1');
    await search('has-2');
    await app.findByText('bearing');

    await pick('home/LOAD_REPOS');
    expect(linesOf('Saga effects')).toContain('call listRepos cancelled');
  });

  it('shows the past at its address, while the present goes on and is saved', async () => {
    const slow = heldBack();
    const { search, pick, app, panel, user, searches } = await openPanel((url) =>
      url.pathname.includes('has-3') ? slow.promise : undefined,
    );
    await search('has-1');
    await app.findByText('anvil');
    await search('has-3');

    await pick('home/REPOS_LOADED');
    expect(past().getByLabelText('GitHub username')).toHaveValue('has-1');
    expect([location.search, document.title]).toEqual([
      '?user=has-1',
      expect.stringContaining('has-1'),
    ]);
    await user.click(past().getByText('Search'));

    slow.release();
    await waitFor(() => expect(localStorage.getItem(storageKey('home'))).toContain('has-3'));
    expect(past().queryByText('camshaft')).not.toBeInTheDocument();

    await user.click(panel.getByText('Back to now'));
    expect(app.getByText('camshaft')).toBeInTheDocument();
    expect([location.search, document.title]).toEqual([
      '?user=has-3',
      expect.stringContaining('has-3'),
    ]);
    expect(searches()).toBe(2);
  });

  it('returns to the present when that navigates', async () => {
    const { user, box, pick, history, app } = await openPanel();
    await user.type(box, 'a');
    await pick('home/CHANGE_USERNAME');
    await user.click(document.querySelector('.past .brand'));
    expect(history).toHaveLength(1);

    act(() => history.push('/features'));
    await app.findByText('One typed store');
    expect(document.querySelector('.past')).not.toBeInTheDocument();
    expect(location.pathname).toBe('/features');
  });

  it('shows the nav’s snapshot being taken and applied', async () => {
    const { user, app, pick } = await openPanel();
    await user.click(app.getByLabelText('Menu'));
    await user.click(app.getByLabelText('Menu'));

    await pick('ui/TAKE_UI_SNAPSHOT');
    expect(linesOf('Changes in state')).toEqual([expect.stringMatching(/^ui.uiSnapshotnull → {/)]);
    await pick('ui/APPLY_UI_SNAPSHOT');
    expect(linesOf('Changes in state')).toContain('ui.headingIsLighttrue → false');
  });

  it('closes on Escape, gives the focus back, and records nothing while closed', async () => {
    const { user, app, store } = await openPanel();
    await user.keyboard('{Escape}');
    expect(app.getByText('How it works')).toHaveFocus();

    act(() => void store.dispatch(changeUsername('unseen')));
    await user.keyboard('{Enter}');
    expect(await screen.findByText(/Nothing has happened yet/)).toBeInTheDocument();
  });
});
