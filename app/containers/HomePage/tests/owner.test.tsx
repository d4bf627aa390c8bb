import { fireEvent, screen } from '@testing-library/react';
import { createRepo, json, mockNetwork } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import HomePage from '..';

async function renderOwner(owner) {
  const requests = mockNetwork(() => json([{ ...createRepo(0), owner }]));
  renderWithProviders(<HomePage />, { path: '/?user=example' });
  return { heading: await screen.findByRole('heading', { level: 2 }), requests };
}

const picture = () => document.querySelector('img');

describe('the owner of a list', () => {
  const { owner } = createRepo(0, 'Example');

  it('comes from the list’s own answer, spelt as on GitHub', async () => {
    const { heading, requests } = await renderOwner(owner);

    expect(heading).toHaveTextContent('Example');
    expect(heading.querySelector('a')).toHaveAttribute('href', owner.html_url);
    expect(picture()).toHaveAttribute('src', owner.avatar_url);
    expect(requests).toHaveLength(1);
  });

  it('gets an initial in place of a picture that fails', async () => {
    await renderOwner(owner);
    const frame = picture().parentElement;
    fireEvent.error(picture());

    expect(frame).toBeEmptyDOMElement();
    expect(frame).toHaveAttribute('data-initial', 'E');
  });

  it.each([
    undefined,
    null,
    { login: 7 },
    { login: '' },
    { login: 'example', html_url: 'javascript:alert(1)', avatar_url: 'data:image/png,' },
  ])('is the searched name alone when GitHub says %j', async (unusable) => {
    const { heading } = await renderOwner(unusable);
    expect([heading.innerHTML, picture()]).toEqual(['example', null]);
  });
});
