import { act, screen } from '@testing-library/react';
import { compose } from 'redux';

describe('booting', () => {
  it('shows the page in the browser’s language, with Redux DevTools attached', async () => {
    document.body.innerHTML = '<div id="app"></div>';
    jest.spyOn(navigator, 'languages', 'get').mockReturnValue(['de-AT']);
    const devTools = jest.fn(compose);
    window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ = () => devTools;

    await act(() => import('../app'));

    expect(await screen.findByRole('button', { name: 'Menü' })).toBeInTheDocument();
    expect(await screen.findByRole('heading', { level: 1 })).toBeInTheDocument();
    expect(devTools).toHaveBeenCalledTimes(1);
  });
});
