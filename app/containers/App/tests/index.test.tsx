import { act, screen } from '@testing-library/react';
import { schemes } from 'components/Layout/schemes';
import { selectColours } from 'containers/Nav/selectors';
import { renderWithProviders } from 'testing/renderWithProviders';
import App from '..';

// Pages of its own, so that these tests hold whatever pages the app has.
jest.mock('routes', () => {
  const Page = jest.requireActual('components/Page').default;
  const table = jest.requireActual('routes');
  const route = (path, title, scheme) => ({
    path,
    colours: table.schemes[scheme],
    component: () => <Page title={title} />,
    navLabel: { id: title, defaultMessage: title },
  });
  const pages = [route('/', 'Start'), route('/features', 'Features', 'accent')];
  table.routes.splice(0, Infinity, ...pages);
  return table;
});

async function renderApp(path) {
  const view = renderWithProviders(<App />, { path });
  await screen.findByRole('heading', { level: 1 });
  return { ...view, colours: () => selectColours(view.store.getState()) };
}

const menu = () => screen.getByRole('button', { name: 'Menu' });

describe('pages', () => {
  it.each([
    ['/', 'Start', schemes.paper],
    ['/features', 'Features', schemes.accent],
    ['/features/more', 'Page not found', schemes.grounded],
  ])('%s has its own heading, title and colours', async (path, title, scheme) => {
    const { colours } = await renderApp(path);

    expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent(title);
    expect(document.title).toMatch(new RegExp(`^${title} · \\w`));
    expect(colours()).toEqual(scheme);
  });

  it('that name no colours do not keep those of the page before', async () => {
    const { history, colours } = await renderApp('/features');
    act(() => history.push('/'));

    expect(colours()).toEqual(schemes.paper);
  });

  it('move the focus and scroll up on a new page, but not on a new query', async () => {
    const { history } = await renderApp('/features');
    act(() => history.push('/features?a=1'));
    expect(screen.getByRole('main')).not.toHaveFocus();
    expect(window.scrollTo).not.toHaveBeenCalled();

    act(() => history.push('/nowhere'));
    await screen.findByText('Page not found');
    expect(screen.getByRole('main')).toHaveFocus();
    expect(window.scrollTo).toHaveBeenCalledWith(0, 0);
  });

  it('scroll to the element that the hash names, and leave Back to the browser', async () => {
    const { history } = await renderApp('/');
    const main = Object.assign(screen.getByRole('main'), { scrollIntoView: jest.fn() });

    act(() => history.push('/features#main'));
    act(() => history.goBack());
    expect(main.scrollIntoView).toHaveBeenCalledTimes(1);
    expect(window.scrollTo).not.toHaveBeenCalled();
  });

  it('can be reached past the app bar', async () => {
    const { user } = await renderApp('/features');
    await user.tab();
    await user.keyboard('{Enter}');
    expect(screen.getByRole('main')).toHaveFocus();
  });
});

describe('the open nav', () => {
  async function openNav() {
    const view = await renderApp('/nowhere');
    await view.user.click(menu());
    return view;
  }

  it('has its own colours, and puts the page out of reach', async () => {
    const { colours } = await openNav();

    expect(menu()).toHaveAttribute('aria-expanded', 'true');
    expect(colours()).toEqual(schemes.nav);
    expect(screen.getByRole('main').closest('[inert]')).not.toBeNull();
  });

  it.each([
    ['the button', (user) => user.click(menu())],
    ['Escape', (user) => user.keyboard('{Tab}{Escape}')],
    ['the backdrop', (user) => user.click(document.querySelector('.backdrop'))],
  ])('gives back the colours and the focus when %s closes it', async (_, close) => {
    const { user, colours } = await openNav();
    await close(user);

    expect(screen.queryByRole('navigation')).toBeNull();
    expect(colours()).toEqual(schemes.grounded);
    expect(menu()).toHaveFocus();
  });

  it('ends on the destination’s colours after a link, and again after Back', async () => {
    const { user, history, colours } = await openNav();
    await user.click(screen.getByRole('link', { name: 'Features' }));
    await screen.findByRole('heading', { name: 'Features' });
    expect(colours()).toEqual(schemes.accent);
    expect(screen.getByRole('main')).toHaveFocus();

    await user.click(menu());
    act(() => history.goBack());
    expect(menu()).toHaveAttribute('aria-expanded', 'false');
    expect(colours()).toEqual(schemes.grounded);
  });

  it('closes on a link to the page on show', async () => {
    const { user, colours } = await renderApp('/features');
    await user.click(menu());
    await user.click(screen.getByRole('link', { name: 'Features' }));
    expect(colours()).toEqual(schemes.accent);
  });
});
