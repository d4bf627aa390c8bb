import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';

/** What the tour needs of a browser. Playwright can drive only its own patched Firefox and WebKit. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  evaluate<Value>(script: () => Value): Promise<Value>;
  /** Waits for the element, as `type` does. */
  click(xpath: string): Promise<unknown>;
  type(selector: string, text: string): Promise<unknown>;
  select(selector: string, value: string): Promise<unknown>;
  pressKey(key: 'Enter' | 'Escape'): Promise<unknown>;
}

/** Search, the nav, an account, a language and a reload. */
export async function tour(tab: Tab, url: string) {
  const email = `${randomUUID().slice(0, 8)}@example.test`;
  const poll = (script) => expect.poll(() => tab.evaluate(script));
  const live = () => poll(() => 'live' in document.documentElement.dataset).toBe(true);
  const shows = (text) => poll(() => document.body.innerText).toContain(text);
  const press = (name) =>
    tab.click(`//*[self::a or self::button][normalize-space()="${name}" or @aria-label="${name}"]`);
  const colours = () =>
    [...document.querySelectorAll('header, header a svg, footer')]
      .map((one) => getComputedStyle(one).color)
      .join();

  await test.step('search', async () => {
    await tab.goto(url);
    await live();
    await tab.type('input[name=user]', 'has-60');
    await tab.pressKey('Enter');
    await poll(() => document.querySelectorAll('[role=list] [role=listitem]').length).toBe(60);
  });

  await test.step('the nav’s colours, and Back', async () => {
    const home = await tab.evaluate(colours);
    await tab.evaluate(() => window.scrollTo(0, 1500));
    await press('Menu');
    await poll(colours).not.toBe(home);
    await tab.pressKey('Escape');
    await poll(colours).toBe(home);

    await press('Menu');
    await press('Features');
    await poll(() => document.title).toMatch(/^Features/);
    expect(await tab.evaluate(colours)).not.toBe(home);
    await tab.evaluate(() => window.history.back());
    await poll(colours).toBe(home);
    await poll(() => Math.round(window.scrollY)).toBe(1500);
  });

  await test.step('a new account, and signing in to it', async () => {
    async function submit() {
      await tab.type('input[name=email]', email);
      await tab.type('input[name=password]', 'correct horse');
      await tab.pressKey('Enter');
      await press('Account');
      await shows(email);
    }
    await press('Sign in');
    await press('Create an account');
    await submit();
    await press('Sign out');
    await press('Sign in');
    await submit();
  });

  await test.step('the language, the search and the session outlast a reload', async () => {
    await tab.goto(`${url}/?user=has-60`);
    await live();
    await tab.select('select:has([value=de])', 'de');
    await shows('60 Repositorys');
    await tab.reload();
    await live();
    await shows('60 Repositorys');
    await press('Konto');
    await shows(email);
  });
}
