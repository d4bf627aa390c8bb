// What the course's reader sees and presses.
import { expect } from 'testing/e2e/fixtures';

export function screenOf(page, origin) {
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const panel = page.getByRole('complementary', { name: 'How it works' });
  const list = (name) => panel.getByRole('list', { name });
  const entries = (type) => list('Actions').getByRole('button', { name: type });
  const check = button(/^Check \(\d+\)$/);

  /** Loads the page until `isUpToDate` passes, because webpack may not have seen the last edit yet. */
  async function visit(url, isUpToDate = async () => {}) {
    await expect(async () => {
      await page.goto(origin + url);
      await expect(check).toBeVisible();
      await isUpToDate();
    }).toPass({ timeout: 180_000 });
  }

  async function openPanel() {
    await button('How it works').click();
    await expect(panel).toBeFocused();
  }

  /** Picks the latest action of this type, checks its details, and returns to the present. */
  async function expectEntry(type, shown) {
    await entries(type).last().click();
    for (const [name, text] of Object.entries(shown)) {
      await expect(name === 'Payload' ? panel.locator('h4 + pre') : list(name)).toContainText(text);
    }
    await button('Back to now').click();
  }

  async function searchFor(user) {
    await page.getByRole('textbox', { name: 'User', exact: true }).fill(user);
    await page.keyboard.press('Enter');
  }

  const inBar = (text) => page.getByRole('banner').getByText(text, { exact: true });
  const repos = page.getByRole('main').getByText('★');
  return { button, check, list, entries, inBar, repos, visit, openPanel, expectEntry, searchFor };
}

/** Stands in for the Redux DevTools extension, and collects what that would be sent. */
export const installDevTools = (page) =>
  page.addInitScript(() => {
    window.sentToDevTools = [];
    const record = (createStore) => (reducer, state) => {
      const store = createStore(reducer, state);
      function dispatch(action) {
        store.dispatch(action);
        window.sentToDevTools.push(JSON.parse(JSON.stringify({ action, state: store.getState() })));
        return action;
      }
      return { ...store, dispatch };
    };
    window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ =
      () =>
      (...enhancers) =>
      (createStore) =>
        [...enhancers, record].reduceRight((inner, enhance) => enhance(inner), createStore);
  });
