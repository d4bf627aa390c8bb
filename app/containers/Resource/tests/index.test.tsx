import { screen, waitFor, within } from '@testing-library/react';
import { OTHER_USER, USER } from 'containers/Session/tests/mockAccounts';
import { renderSignedIn, renderWithAccounts } from 'containers/Session/tests/renderWithAccounts';
import { refusal } from 'testing/mockApi';
import { mockResource } from 'testing/mockResource';
import { heldBack, json } from 'testing/network';
import { heading, settle } from 'testing/renderApp';
import { enter } from './openPages';
import { customers, invoices } from './shop';
import { testPages } from './testPages';

jest.mock('features', () => ({
  features: [
    jest.requireActual('containers/Session/feature').default,
    { routes: jest.requireActual('./shop').routes },
  ],
}));

const NO_DETAILS = { email: null, site: null, parentId: null };
const CUSTOMERS = ['Harbour Bakery', 'Orchard Books'].map((name) => ({ name, ...NO_DETAILS }));
const BREAD = {
  title: 'Bread',
  customerId: 1,
  amount: 12.5,
  sentAt: null,
  isUrgent: true,
  status: 'draft',
};
const BOOKS = { ...BREAD, title: 'Books', customerId: 2, isUrgent: false, status: 'paid' };

async function open(path, rows = {}) {
  const tables = [];
  const mocks = {
    customers: mockResource({
      ...customers.description,
      tables,
      rows: rows.customers ?? CUSTOMERS,
    }),
    invoices: mockResource({
      ...invoices.description,
      tables,
      rows: rows.invoices ?? [BREAD, BOOKS],
    }),
  };
  const serve = (request, api) =>
    mocks.customers.serve(request) ?? api.requireUser(request) ?? mocks.invoices.serve(request);
  const view = await renderWithAccounts(path, { user: USER, serve });
  const follow = async (name) => view.user.click(await screen.findByRole('link', { name }));
  async function confirmDelete() {
    await view.press('Delete');
    await view.user.click(
      within(screen.getByRole('dialog')).getByRole('button', { name: 'Delete' }),
    );
  }
  return { ...view, ...mocks, follow, confirmDelete };
}

const combobox = (name) => screen.findByRole('combobox', { name });
const textsOf = (role, scope = screen) =>
  scope.getAllByRole(role).map(({ textContent }) => textContent);
const alert = () => screen.findByRole('alert');
const UNAVAILABLE = () => refusal(503, 'unavailable');

describe('the tests that each resource gets', () => {
  describe('invoices', () => {
    testPages(invoices, { render: renderSignedIn });
  });
  describe('customers', () => {
    testPages(customers, { samples: { name: ['A', 'B'] } });
  });
});

describe('a list', () => {
  it('links to related rows by name, without a request for each', async () => {
    const { api } = await open('/invoices');
    expect(await screen.findByRole('link', { name: 'Orchard Books' })).toHaveAttribute(
      'href',
      '/customers/2',
    );
    expect(textsOf('cell')).toContain('$12.50');
    expect(api.requests.filter(({ url }) => url.pathname.includes('customers'))).toEqual([]);
  });

  it('keeps its filters in the URL, counts the matches and exports them', async () => {
    const { user, history, press } = await open('/invoices?page=1&other=kept');
    expect(await screen.findByText('2 rows')).toBeInTheDocument();
    await user.selectOptions(await combobox('Status'), 'Paid');
    expect(await screen.findByText('1 row')).toBeInTheDocument();
    await user.click(await combobox('Customer'));
    await user.click(await screen.findByRole('option', { name: 'Orchard Books' }));
    await user.selectOptions(await combobox('Urgent'), 'Yes');

    const filters = 'status=paid&customerId=2&isUrgent=true';
    expect(history.location.search).toBe(`?other=kept&${filters}`);
    const { searchParams } = new URL(screen.getByRole('link', { name: 'Export' }).href);
    expect(Object.fromEntries(searchParams)).toMatchObject(
      Object.fromEntries(new URLSearchParams(filters)),
    );

    await press('Show all');
    expect(history.location.search).toBe('?other=kept');
    expect(await combobox('Customer')).toHaveValue('');
  });

  it('says that the count has stopped, and why the list did not load', async () => {
    const { api, press } = await open('/invoices?page=2');
    api.intercept['GET /invoices'] = UNAVAILABLE;
    await press('Go to the first page');
    expect(await alert()).toHaveTextContent('not available');

    api.intercept['GET /invoices'] = () =>
      json({ items: [{ id: 1, ...BREAD }], hasNext: true, total: 1000, isTotalCapped: true });
    await press('Try again');
    expect(await screen.findByText('1,000+ rows')).toBeInTheDocument();
  });

  it('offers no export that the back end lacks, takes a resource’s own text, and links only to the web', async () => {
    const site = (address) => ({
      ...NO_DETAILS,
      name: 'A',
      site: address,
      email: 'a?b@example.test',
    });
    await open('/customers', {
      customers: [site('javascript:alert(1)'), site('https://example.test/')],
    });
    expect(await screen.findByRole('link', { name: 'Add a customer' })).toBeInTheDocument();
    expect(screen.queryByRole('link', { name: /Export|javascript/ })).not.toBeInTheDocument();
    expect(screen.getByRole('link', { name: 'example.test' })).toHaveAttribute(
      'href',
      'https://example.test/',
    );
    expect(screen.getAllByRole('link', { name: 'a?b@example.test' })[0]).toHaveAttribute(
      'href',
      'mailto:a%3Fb@example.test',
    );
  });
});

describe('a parent’s page', () => {
  it('lists its children, and offers a new one that refers to it', async () => {
    const { follow, fill, press, invoices: backEnd } = await open('/customers/2');
    expect(textsOf('link', within(await screen.findByRole('table', { name: 'Invoices' })))).toEqual(
      ['Books'],
    );
    expect(screen.getByRole('region', { name: 'Customers with this Parent' })).toHaveTextContent(
      'No customers yet.',
    );

    await follow('New invoice');
    await waitFor(async () => expect(await combobox('Customer')).toHaveValue('Orchard Books'));
    // Nothing has been typed, so nothing is asked.
    await follow('Cancel');
    await follow('New invoice');
    await fill('Title', 'Maps');
    await press('Save');
    expect(await screen.findByText('Invoice saved.')).toBeInTheDocument();
    expect(backEnd.rows.get('3')).toMatchObject({ title: 'Maps', customerId: 2 });
  });

  it('leads to the rest of many children', async () => {
    const { follow, history } = await open('/customers/1', { invoices: Array(21).fill(BREAD) });
    await follow('Show all of these invoices');
    expect(history.location.search).toBe('?customerId=1');
    expect(await screen.findByText('21 rows')).toBeInTheDocument();
  });

  it('says which rows keep it from being deleted, and confirms a deletion', async () => {
    const { confirmDelete, invoices: backEnd } = await open('/customers/1');
    await confirmDelete();
    expect(await alert()).toHaveTextContent(
      'not deleted. There are still invoices that refer to it.',
    );

    backEnd.rows.clear();
    await confirmDelete();
    expect(await screen.findByText('Customer deleted.')).toBeInTheDocument();
  });
});

describe('a relation’s combobox', () => {
  const many = Array.from({ length: 25 }, (_, index) => ({
    ...NO_DETAILS,
    name: `Lee ${index < 2 ? '' : index + 10}`.trim(),
  }));

  it('takes the best match on Enter, but not one of an earlier text', async () => {
    const { user, api } = await open('/invoices/1/edit');
    const box = await combobox('Customer');
    await user.click(box);
    await screen.findByText('2 results');
    await user.keyboard('{Control>}a{/Control}orch{Enter}');
    expect(box).toHaveValue('orch');

    await screen.findByText('1 result');
    await user.keyboard('{Enter}');
    expect(box).toHaveValue('Orchard Books');
    expect(api.sent('PUT /invoices/1')).toEqual([]);
  });

  it('tells namesakes apart, and reaches beyond the first page by keyboard', async () => {
    const { user } = await open('/invoices/new', { customers: many });
    await user.click(await combobox('Customer'));
    await screen.findByText('20 results');
    expect(textsOf('option', within(screen.getByRole('listbox'))).slice(0, 3)).toEqual([
      'Lee #1',
      'Lee #2',
      'Lee 12',
    ]);

    await user.keyboard('{End}{Enter}');
    await screen.findByText('25 results');
    await user.keyboard('{ArrowDown}{Enter}');
    expect(await combobox('Customer')).toHaveValue('Lee 31');
  });

  it.each([
    ['a click on Save, after the search', 'orchard books', () => screen.findByText('1 result')],
    [
      'Tab, before the search',
      'Orchard Books{Tab}',
      () =>
        screen
          .findByDisplayValue('Orchard Books')
          .then(() => waitFor(() => expect(screen.getByLabelText('Customer')).toBeValid())),
    ],
  ])('takes a name that was typed in full and left by %s', async (_way, keys, wait) => {
    const { user, press, invoices: backEnd } = await open('/invoices/1/edit');
    await user.clear(await combobox('Customer'));
    await user.keyboard(keys);
    await wait();
    await press('Save');
    await heading('Bread');
    expect(backEnd.rows.get('1').customerId).toBe(2);
  });

  it('does not save the earlier choice under a text that is none, until Escape brings it back', async () => {
    const { user, api, press } = await open('/invoices/1/edit');
    const box = await combobox('Customer');
    await waitFor(() => expect(box).toHaveValue('Harbour Bakery'));
    await user.type(box, 'x');
    await screen.findByText('Nothing found');
    await press('Save');
    expect(box).toHaveValue('x');
    expect(box).toHaveAccessibleDescription('Choose one of the options.');
    expect(api.sent('PUT /invoices/1')).toEqual([]);

    api.intercept['GET /customers'] = UNAVAILABLE;
    await user.keyboard('y');
    await screen.findByText(/The search failed/);
    await user.keyboard('{Escape}');
    expect(box).toHaveValue('Harbour Bakery');
    await press('Save');
    expect(await heading('Bread')).toBeInTheDocument();
  });

  it('drops such a text in a list’s filter, where it would look as if it applied', async () => {
    const { user } = await open('/invoices');
    await user.type(await combobox('Customer'), 'x{Tab}');
    await waitFor(async () => expect(await combobox('Customer')).toHaveValue(''));
  });

  it('finds a row that has no title by its id', async () => {
    const { user } = await open('/customers/new');
    await user.type(await combobox('Parent'), '#2');
    await screen.findByText('1 result');
    await user.tab();
    expect(await combobox('Parent')).toHaveValue('#2');
  });

  it('shows at the field that its row is gone', async () => {
    const { fill, press } = await open('/invoices/new?customerId=9');
    await fill('Title', 'Maps');
    await press('Save');
    expect(await alert()).toHaveTextContent('could not be found');
    expect(await combobox('Customer')).toHaveValue('#9');
  });
});

describe('a form', () => {
  it('creates one row, even if the first answer is lost', async () => {
    const { user, api, press, invoices: backEnd } = await open('/invoices/new', { invoices: [] });
    api.intercept['POST /invoices'] = (answer) => answer() && UNAVAILABLE();
    await user.click(await combobox('Customer'));
    await user.click(await screen.findByRole('option', { name: 'Harbour Bakery' }));
    await enter(user, { title: 'Bred' });
    await press('Save');
    expect(await alert()).toHaveTextContent('The invoice was not saved.');

    api.intercept = {};
    await enter(user, { title: 'Bread' });
    await press('Save');
    await heading('Bread');
    expect(backEnd.rows.size).toBe(1);
  });

  it('leads back to a save that failed after it was left, with the parent still filled in', async () => {
    const { api, fill, press, follow } = await open('/invoices/new?customerId=1');
    const answer = heldBack();
    api.intercept['POST /invoices'] = () => answer.promise.then(UNAVAILABLE);
    await fill('Title', 'Maps');
    await press('Save');
    await follow('Cancel');
    answer.release();
    await follow('Bread');
    await follow('All invoices');
    await follow('Back to the form');
    expect(await screen.findByLabelText('Title')).toHaveValue('Maps');
    await waitFor(async () => expect(await combobox('Customer')).toHaveValue('Harbour Bakery'));
  });

  it.each([
    ['invoices', 'Title', { amount: 99 }],
    ['customers', 'Name', { site: 'https://example.test/' }],
  ])('tells the second editor of %s, who keeps both changes', async (name, label, theirs) => {
    const { fill, press, [name]: backEnd } = await open(`/${name}/1/edit`);
    await fill(label, 'Mine');
    backEnd.change(1, theirs);
    await press('Save');
    expect(await alert()).toHaveTextContent('Someone else has changed it');
    await press('Save');
    await heading('Mine');
    expect(backEnd.rows.get('1')).toMatchObject(theirs);
  });

  it('says that the row is gone', async () => {
    const { fill, press, follow, customers: backEnd } = await open('/customers/2/edit');
    await fill('Name', 'Orchard');
    backEnd.rows.delete('2');
    await press('Save');
    expect(await alert()).toHaveTextContent('could not be found');

    jest.spyOn(window, 'confirm').mockReturnValue(true);
    await follow('Cancel');
    expect(await heading('Customer 2')).toBeInTheDocument();
  });

  it('keeps a draft over an expired session, but not for another user', async () => {
    const { api, fill, press, signIn } = await open('/invoices/new?customerId=1');
    await fill('Title', 'Maps');
    for (const [email, title] of [
      [undefined, 'Maps'],
      [OTHER_USER.email, ''],
    ]) {
      api.user = null;
      await press('Save');
      await signIn(email);
      await heading('New invoice');
      expect(screen.getByLabelText('Title')).toHaveValue(title);
    }
  });

  it('refuses a fraction of a cent, and takes an amount as the page shows it', async () => {
    const { fill, press } = await open('/invoices/1/edit');
    expect(await screen.findByLabelText('Amount')).toHaveValue('12.50');
    await fill('Amount', '0.125');
    await press('Save');
    expect(screen.getByLabelText('Amount')).toHaveAccessibleDescription(
      'USD Use fewer decimal places.',
    );
    await fill('Amount', '$1,250.50');
    await press('Save');
    expect(await screen.findByText('$1,250.50')).toBeInTheDocument();
  });

  it('shows at the field that a value is taken', async () => {
    const { user, press } = await open('/customers/new', {
      customers: [{ ...CUSTOMERS[0], email: 'a@example.test' }],
    });
    await enter(user, { name: 'B', email: 'A@example.test' });
    await press('Save');
    await alert();
    expect(screen.getByLabelText('Email')).toHaveAccessibleDescription(/already taken/);
  });
});

describe('what an owner adds', () => {
  it('a rule across two fields is shown at the field, and nothing is sent', async () => {
    const { user, api, press } = await open('/invoices/1/edit');
    await enter(user, { status: 'sent' });
    await press('Save');
    expect(screen.getByLabelText('Sent at')).toHaveAccessibleDescription('Fill in this field.');
    expect(api.sent('PUT /invoices/1')).toEqual([]);
  });

  it('an action runs once, and a saga and a reducer case follow it', async () => {
    const { api, press } = await open('/invoices/1');
    const answer = heldBack();
    api.intercept['POST /invoices/1/pay'] = () =>
      answer.promise.then(() => json({ id: 1, ...BREAD, status: 'paid' }));
    await press('Mark as paid');
    await press('Mark as paid');
    answer.release();
    await screen.findByText('Invoice saved.');
    await settle();
    expect(textsOf('definition').slice(-2)).toEqual(['No', 'Paid']);
    expect(api.sent('POST /invoices/1/pay')).toHaveLength(1);
    expect(screen.getByRole('main')).toHaveFocus();
  });

  it.each([
    [refusal(409, 'already_paid'), 'It is paid already.'],
    [
      refusal(422, 'invalid_fields', { fields: { sentAt: 'required' } }),
      'Edit it first, and check: Sent at',
    ],
  ])('an action’s refusal says why (%#)', async (answer, reason) => {
    const { api, press } = await open('/invoices/1');
    api.intercept['POST /invoices/1/pay'] = () => answer;
    await press('Mark as paid');
    expect(await alert()).toHaveTextContent(`The invoice was not saved. ${reason}`);
  });
});
