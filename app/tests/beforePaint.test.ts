const root = document.documentElement;

function run({ lang = 'en', path = '/' }) {
  delete root.dataset.stale;
  Object.assign(root.dataset, { path });
  root.lang = lang;
  return jest.isolateModulesAsync(() => import('../beforePaint'));
}

describe('before the first paint', () => {
  it('applies the chosen theme', async () => {
    localStorage.setItem('bedplate:theme', 'dark');
    await run({});
    expect(root.dataset.theme).toBe('dark');
  });

  it.each([
    [{}, false],
    [{ lang: 'xx' }, true],
    [{ path: '/other' }, true],
  ])('takes markup made for %j to be stale: %s', async (made, isStale) => {
    await run(made);
    expect('stale' in root.dataset).toBe(isStale);
  });

  it.each([
    ['post', true],
    ['get', false],
  ])('holds back a %s form: %s', async (method, isHeld) => {
    await run({});
    document.body.innerHTML = `<form method="${method}"></form>`;
    const event = new Event('submit', { bubbles: true, cancelable: true });
    document.forms[0].dispatchEvent(event);

    expect(event.defaultPrevented).toBe(isHeld);
    expect('wasSubmitted' in document.forms[0]).toBe(isHeld);
  });
});
