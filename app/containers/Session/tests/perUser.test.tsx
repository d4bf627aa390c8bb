import { act, screen } from '@testing-library/react';
import { push } from 'connected-react-router';
import { Route } from 'react-router-dom';
import { takeEvery } from 'typed-redux-saga';
import { getInjector } from 'store/injection';
import { renderWithProviders } from 'testing/renderWithProviders';
import { useInjectSaga } from 'utils/injectSaga';
import { authenticated, sessionExpired, sessionLoaded, signedOut } from '../actions';
import perUser from '../perUser';
import SignedInPages from '../SignedInPages';
import { mockAccounts, OTHER_USER, USER } from './mockAccounts';

const TITLE = { id: 'app.Session.test', defaultMessage: 'Things' };

async function show() {
  const worker = jest.fn();
  function* watch() {
    yield* takeEvery('WORK', worker);
  }
  function* saga() {
    yield* perUser(watch, { type: 'RESET' });
  }
  function Things() {
    useInjectSaga({ key: 'things', saga });
    return (
      <Route exact path="/">
        <SignedInPages title={TITLE}>
          <input />
        </SignedInPages>
      </Route>
    );
  }

  mockAccounts({ user: USER });
  const view = renderWithProviders(<Things />);
  expect(screen.getByRole('heading', { name: 'Things' })).toBeInTheDocument();
  await screen.findByRole('textbox');

  const reducer = (count = 0, { type }) => count + Number(type === 'RESET');
  getInjector(view.store).injectReducer({ key: 'resets', reducer });
  const send = (...actions) =>
    actions.forEach((action) => act(() => void view.store.dispatch(action)));
  return { ...view, worker, send, resets: () => view.store.getState().get('resets') };
}

describe('one user’s pages', () => {
  it('keep their data over an expired session', async () => {
    const { send, resets } = await show();
    send(sessionExpired(), sessionLoaded({ user: null }), authenticated({ user: USER }));
    expect(resets()).toBe(0);
  });

  it.each([
    ['a sign-out', [signedOut({ user: null }), authenticated({ user: USER })], 2],
    ['another user’s sign-in', [sessionExpired(), authenticated({ user: OTHER_USER })], 1],
    ['a sign-in in another tab', [sessionLoaded({ user: OTHER_USER })], 1],
  ])('start afresh after %s, with one saga', async (_, actions, count) => {
    const { user, send, resets, worker } = await show();
    await user.type(screen.getByRole('textbox'), 'private');
    send(...actions, push('/'), { type: 'WORK' });

    expect(resets()).toBe(count);
    expect(worker).toHaveBeenCalledTimes(1);
    expect(screen.getByRole('textbox')).toHaveValue('');
  });
});
