import type { Page } from '@playwright/test';
import type { Figure } from './figure';
import { newPage, withBrowser, withSite } from './lab';

/** To the features page through the nav, and back to a list of 100. Driven from inside the page, so that Playwright's own bookkeeping stays out of the heap. */
const navigate = (page: Page, count: number) =>
  page.evaluate(async (left) => {
    async function find(selector: string) {
      for (;;) {
        const element = document.querySelector<HTMLElement>(selector);
        if (element) return element;
        await new Promise(requestAnimationFrame);
      }
    }
    for (; left > 0; left -= 2) {
      await find('main time');
      (await find('header button')).click();
      (await find('nav a[href$=features]')).click();
      await find('main code');
      history.back();
    }
    await find('main time');
  }, count);

async function heapSize(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 1000;
}

export default () =>
  withSite((url) =>
    withBrowser(async (browser): Promise<Figure[]> => {
      const page = await newPage(browser);
      await page.goto(`${url}/?user=has-100`);
      await navigate(page, 20);
      const early = await heapSize(page);
      await navigate(page, 180);

      return [
        {
          name: 'Heap after 200 navigations',
          unit: 'kB',
          measured: await heapSize(page),
          baseline: { name: 'after 20', value: early },
          target: { atMost: 1.2 },
        },
      ];
    }),
  );
