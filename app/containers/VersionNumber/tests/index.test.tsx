import { act, screen } from '@testing-library/react';
import { json, mockNetwork } from 'testing/network';
import { renderWithProviders } from 'testing/renderWithProviders';
import VersionNumber from '..';

describe('<VersionNumber />', () => {
  it('shows what the server answers, after one request', async () => {
    const requests = mockNetwork(() => json({ version: '4.5.6' }));
    renderWithProviders(<VersionNumber />);

    expect(await screen.findByText('v4.5.6')).toBeInTheDocument();
    expect(requests.map(({ url }) => url.pathname)).toEqual(['/api/ping']);
  });

  it.each([
    ['a 404', json({}, 404)],
    ['the app’s own page', { status: 200, headers: {}, body: '<!doctype html>' }],
    ['other JSON', json({ version: {} })],
  ])('shows nothing when the host answers with %s', async (_, answer) => {
    mockNetwork(() => answer);
    const { container } = renderWithProviders(<VersionNumber />);
    await act(() => new Promise((resolve) => setTimeout(resolve, 20)));
    expect(container).toBeEmptyDOMElement();
  });
});
