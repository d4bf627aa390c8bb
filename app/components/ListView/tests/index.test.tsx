import { act, screen, waitFor } from '@testing-library/react';
import { Route } from 'react-router-dom';
import { DONE, failed, PENDING } from 'api/requestState';
import { renderWithProviders } from 'testing/renderWithProviders';
import useListQuery from 'utils/useListQuery';
import ListView from '..';

const message = (text) => ({ id: 'app.ListView.test', defaultMessage: text });
const COLUMNS = { sortable: ['name'], searchable: ['name'] };
const columns = [
  { name: 'name', label: message('Name'), render: ({ name }) => name },
  { name: 'size', label: message('Size'), isNumeric: true, render: () => 1 },
];

function List(props) {
  const [query, onQueryChange] = useListQuery(COLUMNS);
  return (
    <ListView
      {...{ ...COLUMNS, columns, query, onQueryChange }}
      label="Things"
      rows={[{ id: 7, name: 'Bolt' }]}
      pathOf={(id) => `/things/${id}`}
      hasNext={query.page < 3}
      request={DONE}
      empty={message('None yet.')}
      {...props}
    />
  );
}

function show(search = '', props = {}) {
  const view = renderWithProviders(<List {...props} />, { path: `/things${search}` });
  const press = (name) => view.user.click(screen.getByRole('button', { name }));
  return { ...view, press, search: () => view.history.location.search };
}

describe('<ListView />', () => {
  it('links each row, and sorts up and down from the first page', async () => {
    const { press, search } = show('?page=2');
    expect(screen.getByRole('link', { name: 'Bolt' })).toHaveAttribute('href', '/things/7');
    expect(screen.queryByRole('button', { name: 'Size' })).toBeNull();

    await press('Name');
    expect(search()).toBe('?sort=name');
    await press('Name');
    expect(search()).toBe('?sort=-name');
    expect(screen.getByRole('columnheader', { name: 'Name' })).toHaveAttribute(
      'aria-sort',
      'descending',
    );
  });

  it('pages no further than either end', async () => {
    const { press, search } = show();
    for (let turn = 0; turn < 3; turn += 1) await press('Next');
    expect(search()).toBe('?page=3');
    for (let turn = 0; turn < 3; turn += 1) await press('Previous');
    expect(search()).toBe('');
  });

  it('filters without an entry in the history or a lost space, and follows the URL', async () => {
    const { user, history, search } = show('?page=2');
    await user.type(screen.getByRole('searchbox'), 'a ');
    await waitFor(() => expect(search()).toBe('?q=a'));
    await user.keyboard('b{Enter}');
    await waitFor(() => expect(search()).toBe('?q=a+b'));
    expect(history).toHaveLength(1);

    act(() => history.push('?q=other'));
    expect(screen.getByRole('searchbox')).toHaveValue('other');
  });

  it.each([
    ['?page=9', 'The list ends before this page.', 'Go to the first page'],
    ['?q=x', 'Nothing matches “x”.', 'Show all'],
  ])('offers a way out of an empty %s', async (query, text, action) => {
    const { press } = show(query, { rows: [] });
    expect(screen.getByText(text)).toBeInTheDocument();
    await press(action);
    expect(screen.getByText('None yet.')).toBeInTheDocument();
  });

  it('steps back, in place, when its page loses the last row', () => {
    const { rerender, history, search } = show('?page=3', { request: PENDING });
    rerender(<List />);
    rerender(<List rows={[]} />);
    expect([search(), history.length]).toEqual(['?page=2', 1]);
  });

  it.each([
    ['replace', '?page=2'],
    ['push', '?page=3'],
  ])('after a %s to an empty page 3, waits for the answer and ends at %s', (how, end) => {
    const page = (request) => (
      <Route path="/things">
        <List rows={[]} request={request} />
      </Route>
    );
    const { rerender, history } = renderWithProviders(page(DONE), { path: '/row' });
    act(() => history[how]('/things?page=3'));
    expect(history.location.search).toBe('?page=3');

    for (const request of [PENDING, DONE, PENDING, DONE]) rerender(page(request));
    expect(history.location.search).toBe(end);
  });

  it('shows a spinner only while it has no rows, and a failure in their place', async () => {
    const onRetry = jest.fn();
    const { rerender, press } = show('', { rows: [], request: PENDING });
    expect(screen.getByRole('progressbar')).toBeInTheDocument();

    rerender(<List request={PENDING} />);
    expect(screen.getByRole('table')).toHaveAttribute('aria-busy', 'true');

    rerender(<List request={failed({ code: 'offline' })} onRetry={onRetry} />);
    expect(screen.queryByRole('table')).toBeNull();
    await press('Try again');
    expect(onRetry).toHaveBeenCalledTimes(1);
  });
});
