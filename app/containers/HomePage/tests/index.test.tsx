import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { Route } from 'react-router-dom';
import { heldBack, json, mockNetwork } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import HomePage from '..';
import { FILTER_DELAY_MS, FRESH_FOR_MS } from '../constants';

function renderHome(path = '/', handler = undefined) {
  const requests = mockNetwork(handler);
  const view = renderWithProviders(<Route exact path="/" component={HomePage} />, { path });

  async function search(name) {
    await view.user.clear(usernameBox());
    await view.user.type(usernameBox(), `${name}{Enter}`);
  }
  return { ...view, requests, search };
}

const usernameBox = () => screen.getByLabelText('GitHub username');
const rowCount = () => document.querySelectorAll('[role=listitem]').length;
const expectRows = (count) => waitFor(() => expect(rowCount()).toBe(count));

describe('searching', () => {
  it('sends every keystroke through the store, and no request', async () => {
    const { user, store, requests } = renderHome();
    await user.type(usernameBox(), 'ada');

    expect(store.getState().home.username).toBe('ada');
    expect(requests).toEqual([]);
  });

  it('lists the repositories, and puts the user into the address and the title', async () => {
    const { search, history, requests } = renderHome('/?utm=kept');
    await search('@has-3 ');

    await expectRows(3);
    expect(screen.getByRole('list', { name: 'Repositories' })).toBeInTheDocument();
    expect(history.location.search).toBe('?utm=kept&user=has-3');
    expect(document.title).toMatch(/^Repositories of has-3 · /);
    expect(requests).toHaveLength(1);
  });

  it('keeps the newer search when the older one answers last', async () => {
    const older = heldBack();
    const { search, requests } = renderHome('/', (url) =>
      url.pathname.includes('has-1') ? older.promise : undefined,
    );
    await search('has-1');
    expect(screen.getByRole('status')).toHaveTextContent('Loading the repositories of has-1');
    await search('has-2');
    await expectRows(2);

    await act(async () => older.release());
    expect(requests[0].options.signal.aborted).toBe(true);
    expect(rowCount()).toBe(2);
  });

  it('renders no row again while a username is typed', async () => {
    const { user } = renderHome('/?user=has-3');
    await expectRows(3);
    // Each render of a row formats its date.
    const formatDate = jest.spyOn(Date.prototype, 'toISOString');
    await user.type(usernameBox(), 'abc');
    expect(formatDate).not.toHaveBeenCalled();
  });

  it('returns to the start when the box is submitted empty', async () => {
    const { search, history } = renderHome('/?user=has-2');
    await expectRows(2);
    await search(' ');

    expect([rowCount(), history.location.search]).toEqual([0, '']);
  });

  it('refreshes the user on show, with no new history entry', async () => {
    const { search, history, requests } = renderHome('/?user=has-2');
    await expectRows(2);
    await search('has-2');
    await expectRows(2);

    expect([requests.length, history.length]).toEqual([2, 1]);
  });
});

describe('a user seen before', () => {
  async function visitTwo() {
    const view = renderHome('/?user=has-1');
    await expectRows(1);
    await view.search('has-2');
    await expectRows(2);
    return view;
  }

  it('comes back with Back, without a request', async () => {
    const { history, requests } = await visitTwo();
    act(() => history.goBack());

    expect(usernameBox()).toHaveValue('has-1');
    expect([rowCount(), requests.length]).toEqual([1, 2]);
  });

  it.each([
    ['just now', 0, 2],
    ['a while ago', FRESH_FOR_MS, 3],
  ])('is typed again, last seen %s', async (_, age, requestCount) => {
    const { search, requests } = await visitTwo();
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + age);
    await search('HAS-1');

    await expectRows(1);
    expect(requests).toHaveLength(requestCount);
  });

  it('is still there after another page, and one search is still one request', async () => {
    const { history, requests, search } = await visitTwo();
    act(() => history.push('/features?user=has-9'));
    act(() => history.goBack());
    expect([rowCount(), requests.length]).toEqual([2, 2]);

    await search('has-3');
    await expectRows(3);
    expect(requests).toHaveLength(3);
  });

  it('is fetched again if the page was left in mid-request', async () => {
    const { history, requests } = renderHome('/?user=has-2');
    act(() => history.push('/features'));
    expect(requests[0].options.signal.aborted).toBe(true);

    act(() => history.goBack());
    await expectRows(2);
  });
});

describe('filtering and sorting', () => {
  it('follows a shared link', async () => {
    renderHome('/?user=ada&q=a&language=TypeScript&sort=name');
    await expectRows(4);

    expect(screen.getByLabelText('Filter')).toHaveValue('a');
    expect(screen.getByLabelText('Written in')).toHaveValue('TypeScript');
    expect(screen.getByLabelText('Sort by')).toHaveValue('name');
    expect(screen.getByText('4 of 12 repositories')).toBeInTheDocument();
  });

  it('writes the choices into the address, without history entries', async () => {
    const { user, history } = renderHome('/?user=ada');
    await user.selectOptions(await screen.findByLabelText('Written in'), 'Rust');
    await user.selectOptions(screen.getByLabelText('Sort by'), 'Stars');

    expect(history.location.search).toBe('?user=ada&language=Rust&sort=stars');
    expect([history.length, rowCount()]).toEqual([1, 2]);
  });

  async function typeFilter(...texts) {
    const view = renderHome('/?user=ada');
    const box = await screen.findByLabelText('Filter');
    jest.useFakeTimers();
    for (const value of texts) {
      act(() => jest.advanceTimersByTime(FILTER_DELAY_MS - 1));
      fireEvent.change(box, { target: { value } });
    }
    return view;
  }
  const pause = () => act(() => jest.advanceTimersByTimeAsync(FILTER_DELAY_MS));

  it('waits for a pause in the typing, and keeps the text as text', async () => {
    const { history } = await typeFilter('a', 'a&', 'a&b=#');
    expect(history.location.search).toBe('?user=ada');

    await pause();
    expect(history.location.search).toBe('?user=ada&q=a%26b%3D%23');
    expect(screen.getByLabelText('Filter')).toHaveValue('a&b=#');
  });

  it('does not write a late filter into the next address', async () => {
    const { history } = await typeFilter('anvil');
    act(() => history.push('/features'));
    await pause();
    expect(history.location.search).toBe('');
  });

  it('offers a way out when nothing matches', async () => {
    const { user, history } = renderHome('/?user=ada&q=zzz&language=COBOL');
    await user.click(await screen.findByRole('button', { name: 'Show all' }));

    expect([rowCount(), history.location.search]).toEqual([12, '?user=ada']);
    expect(screen.getByLabelText('Filter')).toHaveValue('');
  });

  it('drops the filters for a new user, but keeps the order', async () => {
    const { search, history } = renderHome('/?user=ada&q=anvil&sort=name');
    await search('has-3');
    await expectRows(3);
    expect(history.location.search).toBe('?user=has-3&sort=name');
  });
});

describe('a long list', () => {
  const isSecondPage = (url) => url.searchParams.get('page') === '2';

  it('shows the first page at once, with the progress', async () => {
    const second = heldBack();
    renderHome('/?user=has-150', (url) => (isSecondPage(url) ? second.promise : undefined));
    await expectRows(100);
    expect(screen.getByText('This list is partial: 100 of up to 200.')).toBeInTheDocument();
    expect(screen.getByLabelText('Share loaded')).toHaveAttribute('value', '100');

    second.release();
    await expectRows(150);
    expect(screen.queryByText(/partial/)).toBeNull();
  });

  it('offers more after 1,000', async () => {
    const { user } = renderHome('/?user=has-1050&q=-104');
    await user.click(await screen.findByText('Load more'));
    expect(await screen.findByText('11 of 1,050 repositories')).toBeInTheDocument();
  });

  it('keeps the first page when the second fails, and goes on from there', async () => {
    const fail = jest.fn().mockReturnValueOnce(json({}, 500));
    const { user, requests } = renderHome('/?user=has-120', (url) =>
      isSecondPage(url) ? fail() : undefined,
    );
    const retry = await screen.findByText('Try again');
    await expectRows(100);

    await user.click(retry);
    await expectRows(120);
    expect(requests).toHaveLength(3);
  });
});

describe('no list', () => {
  it.each([
    ['a b', 'cannot be a GitHub name', false],
    ['nobody', 'no user or organisation named “nobody”', false],
    ['limited', /rate limit is reached. It ends at \d+:\d\d/, true],
    ['broken', 'server error (502)', true],
    ['garbled', 'could not be read', true],
  ])('explains the failure for %j', async (name, text, hasRetry) => {
    await renderHome().search(name);

    expect(await screen.findByRole('alert')).toHaveTextContent(text);
    expect(screen.queryByRole('button', { name: 'Try again' }) !== null).toBe(hasRetry);
  });

  it('says that a user has no repositories, which is no error', async () => {
    renderHome('/?user=has-0');
    expect(await screen.findByText('has-0 has no public repositories.')).toBeInTheDocument();
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('works on the next try after being offline', async () => {
    const network = jest.fn().mockRejectedValueOnce(new TypeError('Failed to fetch'));
    const { user } = renderHome('/?user=has-2', network);
    expect(await screen.findByRole('alert')).toHaveTextContent('offline');

    await user.click(screen.getByRole('button', { name: 'Try again' }));
    await expectRows(2);
  });
});
