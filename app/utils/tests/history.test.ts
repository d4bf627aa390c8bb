import { createHistory } from '../history';

describe('the history guard', () => {
  it('starts on an address that cannot be decoded', () => {
    window.history.replaceState(null, '', '/100%?a=1#b');
    expect(createHistory().location).toMatchObject({ pathname: '/100%', search: '?a=1' });
  });

  it('navigates to such an address, and comes back to it', async () => {
    const history = createHistory();
    history.push('/50%', { kept: true });
    history.push({ pathname: '/fine' });

    const arrival = new Promise((resolve) => history.listen(resolve));
    history.goBack();
    await expect(arrival).resolves.toMatchObject({ pathname: '/50%', state: { kept: true } });
  });

  it('keeps the path when only the query changes', () => {
    const history = createHistory();
    history.push('/caf%C3%A9');
    history.replace({ search: '?a=1' });
    expect(history.location).toMatchObject({ pathname: '/café', search: '?a=1' });
  });
});
