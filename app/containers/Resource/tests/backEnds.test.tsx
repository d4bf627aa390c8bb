import { screen, waitFor, within } from '@testing-library/react';
import { mockApi } from 'testing/mockApi';
import { mockResource } from 'testing/mockResource';
import { json } from 'testing/network';
import { heading, renderApp } from 'testing/renderApp';
import { openPages } from './openPages';
import { pets } from './petShops';
import { testPages } from './testPages';

jest.mock('features', () => ({ features: [{ routes: jest.requireActual('./petShops').routes }] }));

const REX = { name: 'Rex', bornOn: '2020-01-31', price: 12.5, ownerId: 1, isTame: true };
const MANY = Array.from({ length: 45 }, (_, at) => ({
  ...REX,
  name: `Pet ${at + 10}`,
  ownerId: (at % 2) + 1,
  isTame: at < 3,
}));

const names = () =>
  screen.queryAllByRole('link', { name: /^Pet \d/ }).map((link) => link.textContent);

describe.each(Object.keys(pets))('the generated tests, through the adapter %s', (name) => {
  testPages(pets[name]);
});

describe.each(['django', 'jsonServer', 'unusual'])('a list from the mock of %s', (name) => {
  const open = (search) => openPages(pets[name], `/${name}${search}`, { rows: MANY });

  it('pages, sorts and filters', async () => {
    const { press, user } = await open('?sort=-name&page=2');
    await waitFor(() => expect(names()[0]).toBe('Pet 34'));
    await press('Next');
    await waitFor(() =>
      expect(names()).toEqual(['Pet 14', 'Pet 13', 'Pet 12', 'Pet 11', 'Pet 10']),
    );
    await user.selectOptions(screen.getByLabelText('Tame'), 'true');
    await waitFor(() => expect(names()).toEqual(['Pet 12', 'Pet 11', 'Pet 10']));
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('asks once for the name of each related row', async () => {
    const { api } = await open('?q=pet');
    expect(await screen.findAllByRole('link', { name: 'Parent 2' })).toHaveLength(10);
    expect(api.requests.filter(({ url }) => url.pathname.includes('owners'))).toHaveLength(2);
  });
});

describe('a default', () => {
  it.each([
    ['new', true],
    ['1/edit', false],
  ])('is in the form at %s: %s', async (page, isTicked) => {
    const rows = [{ ...REX, isTame: false }];
    const { fill } = await openPages(pets.django, `/django/${page}`, { rows });
    await fill('Name', 'Max');
    expect(screen.getByLabelText('Tame').checked).toBe(isTicked);
  });
});

describe('what the back end cannot do', () => {
  it('is not offered in the list', async () => {
    const { api } = await openPages(pets.listOnly, '/listOnly?sort=name&q=x', { rows: MANY });
    const table = within(await screen.findByRole('table'));
    expect(table.getAllByRole('row')).toHaveLength(21);
    expect(table.queryAllByRole('button')).toEqual([]);
    expect(names()).toEqual([]);
    expect(screen.queryAllByLabelText(/Filter|Tame/)).toEqual([]);
    expect(screen.queryByRole('link', { name: /New/ })).toBeNull();
    expect(api.sent('GET /listOnly')[0].url.search).toBe('');
  });

  it('has no page and no button', async () => {
    const { path } = await openPages(pets.noEdit, '/noEdit/1/edit', { rows: [REX] });
    await heading('Rex');
    expect(path()).toBe('/noEdit/1');
    expect(screen.queryByText(/^(Edit|Delete|All pets)$/)).toBeNull();
  });

  it('is made up for in a combobox, which reads the pages itself', async () => {
    const owners = Array.from({ length: 50 }, (_, at) => ({ name: `Owner ${at + 1}` }));
    const { target } = pets.jsonServer1.relations[0];
    mockApi(
      mockResource({
        ...target,
        rules: { name: pets.django.description.rules.name },
        sortable: [],
        searchable: [],
        rows: owners,
      }).serve,
    );
    const { user } = await renderApp('/jsonServer1/new');
    await user.type(screen.getByRole('combobox', { name: 'Owner' }), 'owner 3');
    await waitFor(() =>
      expect(within(screen.getByRole('listbox')).getAllByRole('option')).toHaveLength(11),
    );
  });
});

describe('what the back end ignores', () => {
  const rows = ['b', 'a', 'c'].map((name, at) => ({ id: at + 1, name, is_tame: false }));
  async function open(search) {
    mockApi(() => json({ count: 30, next: 'http://back/?offset=3', results: rows }));
    return renderApp(`/django${search}`);
  }

  it.each([
    ['?sort=name', 'the order by name'],
    ['?isTame=true', 'the filter by isTame'],
    ['?q=zebra', 'the text filter'],
  ])('is named for %s', async (search, what) => {
    await open(search);
    expect(await screen.findByRole('alert')).toHaveTextContent(`seems to ignore ${what}`);
  });

  it('is named where each page is the first, and nothing says that more follow', async () => {
    mockApi(() => json(Array.from({ length: 20 }, (_, at) => ({ id: at + 1, name: 'Rex' }))));
    await renderApp('/jsonServer');
    expect(await screen.findByRole('alert')).toHaveTextContent('ignore the page’s number');
  });

  it('is named for the next page', async () => {
    const { press } = await open('');
    await press('Next');
    expect(await screen.findByRole('alert')).toHaveTextContent('the page before again');
  });
});

describe('a row’s id', () => {
  it.each(['new', 'a/b', 'a%2Fb', '100%', '~41', 'José B', 'a:b(c)*', 'one@example.test'])(
    'survives the way through the address: %s',
    async (id) => {
      const { user, press, fill, backEnd } = await openPages(pets.byName, '/byName', {
        rows: [{ ...REX, name: id }],
      });
      await user.click(await screen.findByRole('link', { name: id }));
      await user.click(await screen.findByRole('link', { name: 'Edit' }));
      await fill(/Price/, '3');
      await press('Save');
      await heading(id);
      expect(backEnd.rows.get(id).price).toBe(3);
    },
  );

  it('stays text in a form that its parent’s page links to', async () => {
    const api = mockApi(({ method, body }) =>
      json(method === 'GET' ? { id: '5', name: 'Kennel' } : { ...body, id: '1' }),
    );
    const { fill, press } = await renderApp('/jsonServer/new?ownerId=5');
    await screen.findByDisplayValue('Kennel');
    await fill('Name', 'Rex');
    await press('Save');
    await waitFor(() => expect(api.sent('POST /jsonServer')).toHaveLength(1));
    expect(JSON.parse(api.sent('POST /jsonServer')[0].options.body).ownerId).toBe('5');
  });
});
