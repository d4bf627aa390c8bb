import { fireEvent, screen } from '@testing-library/react';
import { getRecentActions } from 'containers/ErrorReport/actionLog';
import { refusal } from 'testing/mockApi';
import { button, heading, settle } from 'testing/renderApp';
import { renderBoard } from '../../tests/renderBoard';
import { chooseTopic } from '../actions';

const topic = (name) => screen.findByRole('link', { name });

describe('the topics in the nav', () => {
  it('load when it opens, and lead to their page through chooseTopic', async () => {
    const { board, history, press, store, user } = await renderBoard('/features');
    expect(board.sent('GET /topics')).toEqual([]);
    await press('Menu');
    await user.click(await topic('Redux'));

    expect(getRecentActions(store)).toContainEqual(chooseTopic('redux'));
    await heading('Redux');
    expect(history.entries.map(({ pathname }) => pathname)).toEqual(['/features', '/topics/redux']);
  });

  it('only close the nav for the topic on show', async () => {
    const { history, press, user } = await renderBoard('/topics/react');
    await press('Menu');
    await user.click(await topic('React'));

    expect(await button('Menu')).toHaveAttribute('aria-expanded', 'false');
    expect(history).toHaveLength(1);
  });

  it('leave a click with Ctrl to the browser', async () => {
    const { path, press } = await renderBoard('/features');
    await press('Menu');
    // jsdom cannot open a tab.
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    fireEvent.click(await topic('React'), { ctrlKey: true });
    expect(path()).toBe('/features');
  });

  it('offer another try after a failure', async () => {
    const intercept = { 'GET /topics': () => refusal(503, 'unavailable') };
    const { press } = await renderBoard('/features', { intercept });
    await press('Menu');
    await screen.findByRole('alert');

    delete intercept['GET /topics'];
    await press('Try again');
    expect(await topic('React')).toBeVisible();
  });

  it('are left out on a host without an API', async () => {
    const intercept = { 'GET /topics': () => ({ status: 404, headers: {}, body: '' }) };
    const { board, press } = await renderBoard('/features', { intercept });
    await press('Menu');
    await settle();

    expect(board.sent('GET /topics')).toHaveLength(1);
    expect(screen.getByRole('navigation').children).toHaveLength(1);
  });
});
