import type { Browser, Page } from '@playwright/test';
import { median, type Figure } from './figure';
import { newPage, withBrowser, withSite } from './lab';

const KEYSTROKES = 31;

async function openList(browser: Browser, url: string, count: number) {
  const page = await newPage(browser);
  await page.goto(`${url}/?user=has-${count}`);
  for (let loaded = 1000; loaded < count; loaded += 1000) {
    await page.locator('button', { hasText: 'Load more' }).click();
  }
  await page.locator('h2 + p', { hasText: `${count.toLocaleString('en')} repositories` }).waitFor();
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  return page;
}

/** From the key going down to the end of the next frame. */
async function keystrokeToPaint(page: Page, selector: string) {
  await page.locator(selector).click();
  const times = [];
  for (let count = 0; count < KEYSTROKES; count += 1) {
    const watch = await page.evaluateHandle(() => ({
      time: new Promise<number>((resolve) => {
        const onKey = ({ timeStamp }: Event) =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        addEventListener('keydown', onKey, { once: true, capture: true });
      }),
    }));
    // The filter takes effect in the pause after each key, and every other time it lists everything.
    await page.keyboard.press(count % 2 === 0 ? 'l' : 'Backspace');
    times.push(await watch.evaluate(({ time }) => time));
    await page.waitForTimeout(300);
  }
  return median(times);
}

const BOXES = { username: 'input[name=user]', filter: 'input[type=search]' };

export default () =>
  withSite((url) =>
    withBrowser(async (browser) => {
      const [few, many] = [await openList(browser, url, 100), await openList(browser, url, 10_000)];
      const figures: Figure[] = [];
      for (const [box, selector] of Object.entries(BOXES)) {
        figures.push({
          name: `Keystroke to paint in the ${box} box, 10,000 repositories`,
          unit: 'ms',
          measured: await keystrokeToPaint(many, selector),
          baseline: { name: 'with 100', value: await keystrokeToPaint(few, selector) },
          target: { atMost: 2 },
        });
      }
      return figures;
    }),
  );
