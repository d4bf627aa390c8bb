import { takeConsoleOutput } from 'testing/failOnConsole';
import { json, mockNetwork } from 'testing/network';
import { reloadIfOutdated } from '../builds';

beforeEach(() => {
  document.documentElement.dataset.build = 'old';
  sessionStorage.clear();
});

describe('reloadIfOutdated', () => {
  it('reloads once for a new build, and never again', async () => {
    mockNetwork(() => json({ build: 'new' }));

    await expect(reloadIfOutdated()).resolves.toBe(true);
    // This is how jsdom reports a reload.
    expect(takeConsoleOutput()).toContain('navigation');
    await expect(reloadIfOutdated()).resolves.toBe(false);
  });

  it.each([
    ['the build is the same', () => json({ build: 'old' })],
    ['the server is out of reach', () => Promise.reject(new TypeError('Failed to fetch'))],
  ])('does not reload when %s', async (_, answer) => {
    mockNetwork(answer);
    await expect(reloadIfOutdated()).resolves.toBe(false);
  });
});
