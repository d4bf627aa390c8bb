import { act, screen, waitFor } from '@testing-library/react';
import { renderWithProviders } from 'testing/renderWithProviders';
import UpdateNotice from '..';

function renderNotice(build) {
  if (build) document.documentElement.dataset.build = build;
  else delete document.documentElement.dataset.build;
  const update = jest.fn();
  const worker = Object.assign(new EventTarget(), { register: jest.fn(async () => ({ update })) });
  navigator.serviceWorker = worker;
  renderWithProviders(<UpdateNotice />);

  const announce = (data) =>
    act(() => void worker.dispatchEvent(new MessageEvent('message', { data })));
  return { worker, update, announce };
}

describe('<UpdateNotice />', () => {
  it('offers the update once the worker has another build', () => {
    const { announce } = renderNotice('old');
    announce({ build: 'old' });
    announce(null);
    expect(screen.queryByRole('status')).toBeNull();

    announce({ build: 'new' });
    expect(screen.getByRole('button', { name: 'Update' })).toBeInTheDocument();
  });

  it('tells the worker which build this tab still needs', () => {
    const ports = [{ postMessage: jest.fn() }];
    const event = Object.assign(new Event('message'), { data: { build: 'new' }, ports });
    const { worker } = renderNotice('old');
    act(() => void worker.dispatchEvent(event));
    expect(ports[0].postMessage).toHaveBeenCalledWith('old');
  });

  it('looks for an update when the user returns to the tab', async () => {
    const { update } = renderNotice('old');
    document.dispatchEvent(new Event('visibilitychange'));
    await waitFor(() => expect(update).toHaveBeenCalledTimes(1));
  });

  it('installs no worker in development', () => {
    expect(renderNotice(undefined).worker.register).not.toHaveBeenCalled();
  });
});
