import type { Browser, Page } from '@playwright/test';
import type { Figure } from './figure';
import { newPage } from './lab';

export const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 94_000,
};

/** A page with an empty cache, on a slow line and a slow processor. */
export async function newPhone(browser: Browser) {
  const page = await newPage(browser);
  // A new profile keeps the browser busy for a moment, which is no part of the visit.
  await page.waitForTimeout(1000);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  return page;
}

/** The largest paint so far, and the sum of the layout shifts. */
export const readVitals = (page: Page) =>
  page.evaluate(() => {
    function recorded(type: string) {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type, buffered: true });
      return observer.takeRecords() as (PerformanceEntry & { value: number })[];
    }
    return {
      paint: recorded('largest-contentful-paint').at(-1)?.startTime ?? NaN,
      shift: recorded('layout-shift').reduce((sum, { value }) => sum + value, 0),
    };
  });

export const worstShift = (name: string, shifts: readonly number[]): Figure => ({
  name,
  unit: 'in the worst visit',
  measured: Math.max(...shifts),
  baseline: { name: 'the limit', value: 0.01 },
  target: { atMost: 1 },
});
