import { act, screen, waitFor, within } from '@testing-library/react';
import { rememberSignedIn } from 'containers/Session/hint';
import { USER } from 'containers/Session/tests/mockAccounts';
import { renderWithAccounts } from 'containers/Session/tests/renderWithAccounts';
import { refusal } from 'testing/mockApi';
import { json } from 'testing/network';
import { heading } from 'testing/renderApp';

jest.mock('features', () => {
  const { routes, texts } = jest.requireActual('./shop');
  const showsInNav = jest.requireActual('containers/Session/may').mayRead('/invoices');
  const inNav = { ...texts('nav', { navLabel: 'Billing' }), showsInNav };
  return {
    features: [
      jest.requireActual('containers/Session/feature').default,
      {
        routes: routes.map((route) =>
          route.path === '/invoices' ? { ...route, ...inNav } : route,
        ),
      },
    ],
  };
});

const BREAD = { id: 1, version: 1, title: 'Bread', customerId: 7, customer: null, status: 'sent' };
const THEIRS = { ...BREAD, _denied: ['update', 'remove'] };
const PUBLIC = { publicPaths: ['/invoices'] };
const NOTHING = { denied: { '/invoices': ['read', 'create', 'update', 'remove'] } };
const FORBIDDEN = 'You are not allowed to do this.';

function open(path, { row = BREAD, ...options }) {
  const answers = {
    'GET /invoices': { items: [row], hasNext: false },
    'GET /invoices/1': row,
    'GET /customers/7': { id: 7, name: 'Harbour Bakery' },
  };
  return renderWithAccounts(path, { serve: ({ name }) => json(answers[name] ?? []), ...options });
}

const namesOf = (...roles) =>
  roles
    .flatMap((role) => within(screen.getByRole('main')).queryAllByRole(role))
    .map(({ textContent }) => textContent);

describe('the pages of a public resource', () => {
  it('show a visitor the rows, but no way to write and nothing of a hidden related row', async () => {
    const { api, user } = await open('/invoices', { offers: PUBLIC, row: THEIRS });
    expect(await screen.findByRole('cell', { name: '#7' })).toBeInTheDocument();
    expect(namesOf('link')).toEqual(['Export', 'Bread']);
    expect(screen.queryByRole('combobox', { name: 'Customer' })).toBeNull();

    await user.click(screen.getByRole('link', { name: 'Bread' }));
    await heading('Bread');
    expect(namesOf('link', 'button')).toEqual(['All invoices']);
    expect(api.sent('GET /customers/7')).toEqual([]);
  });

  it('let a visitor take out a filter by a hidden row, without asking for that', async () => {
    const { api, user } = await open('/invoices?customerId=7', { offers: PUBLIC, row: THEIRS });
    const filter = await screen.findByRole('combobox', { name: 'Customer' });
    expect([filter.value, api.sent('GET /customers/7')]).toEqual(['#7', []]);

    await user.clear(filter);
    await user.tab();
    await waitFor(() => expect(filter).not.toBeInTheDocument());
  });

  it.each(['/invoices/new', '/invoices/1/edit'])(
    'send a visitor from %s to sign in, and back',
    async (path) => {
      const view = await open(path, { offers: PUBLIC });
      await heading('Sign in');
      await view.signIn();
      expect(await screen.findByRole('button', { name: 'Save' })).toBeInTheDocument();
      expect(view.path()).toBe(path);
    },
  );

  it.each([
    [BREAD, ['All invoices', 'Edit', 'Mark as paid', 'Delete']],
    [{ ...BREAD, _denied: ['remove'] }, ['All invoices', 'Edit', 'Mark as paid']],
    [THEIRS, ['All invoices']],
  ])('offer a user what the row allows: %j', async (row, offered) => {
    await open('/invoices/1', { user: USER, offers: PUBLIC, row });
    await heading('Bread');
    expect(namesOf('link', 'button')).toEqual(offered);
  });

  it('have no form for another user’s row', async () => {
    await open('/invoices/1/edit', { user: USER, offers: PUBLIC, row: THEIRS });
    expect(await screen.findByRole('alert')).toHaveTextContent(FORBIDDEN);
    expect(screen.queryByRole('button', { name: 'Save' })).toBeNull();
  });

  it('stay on show after a sign-out, without what only the user could do', async () => {
    const { press, path } = await open('/invoices', { user: USER, offers: PUBLIC });
    await screen.findByRole('link', { name: 'New invoice' });
    await press('Account');
    await press('Sign out');
    await waitFor(() => expect(namesOf('link')).toEqual(['Export', 'Bread']));
    expect(path()).toBe('/invoices');
  });
});

describe('a resource that a user may not read', () => {
  const inNav = () => screen.queryByRole('link', { name: 'Billing' });

  it('says so, asks for no rows, and appears once the role has changed', async () => {
    const { api } = await open('/invoices', { user: USER, offers: NOTHING });
    expect(await screen.findByRole('alert')).toHaveTextContent(FORBIDDEN);
    expect([inNav(), api.sent('GET /invoices')]).toEqual([null, []]);

    api.offers = {};
    act(() => void dispatchEvent(new Event('focus')));
    expect(await screen.findByRole('link', { name: 'Bread' })).toBeInTheDocument();
    expect(inNav()).toBeInTheDocument();
  });

  it('disappears with the first refusal', async () => {
    const { api, user } = await open('/invoices', { user: USER, offers: {} });
    api.offers = NOTHING;
    api.intercept['GET /invoices/1'] = () => refusal(403, 'forbidden');
    await user.click(await screen.findByRole('link', { name: 'Bread' }));

    await waitFor(() => expect(inNav()).toBeNull());
    expect(screen.getByRole('main')).toHaveTextContent(`Invoices${FORBIDDEN}`);
  });

  it('is not listed on its parent’s page', async () => {
    rememberSignedIn(true);
    await open('/customers/7', { user: USER, offers: NOTHING });
    await screen.findByRole('button', { name: 'Account' });
    await screen.findByRole('region', { name: 'Customers with this Parent' });
    expect(screen.queryByRole('region', { name: 'Invoices' })).toBeNull();
  });
});
