import { brotliCompressSync, gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { loadConfig } from '../../internals/config';
import { addressOf, listen } from '../../server/listen';
import type { Figure } from './figure';
import { inTurns, newPage, withBrowser, withSite } from './lab';
import { newPhone, readVitals, worstShift } from './phone';

async function visitOnPhone(browser: Browser, url: string) {
  const page = await newPhone(browser);
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length);
  await page.waitForTimeout(500);

  const result = await readVitals(page);
  await page.close();
  return result;
}

/** What the browser really fetches until the network is idle, and the inline script. Through plain gzip, as other projects' figures are. */
async function scriptBytes(browser: Browser, url: string) {
  const page = await newPage(browser);
  const bodies: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') bodies.push(response.body());
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  const inline = await page.locator('script:not([src], [type])').allTextContents();
  const scripts = [...(await Promise.all(bodies)), ...inline];
  await page.close();
  return scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0);
}

async function serveWithoutScripts(url: string) {
  const html = await (await fetch(url)).text();
  const body = brotliCompressSync(html.replace(/<script.*?<\/script>|<link[^>]*>/gs, ''));
  const headers = { 'content-type': 'text/html', 'content-encoding': 'br' };
  return listen((_, response) => response.writeHead(200, headers).end(body), {
    host: 'localhost',
    port: 0,
  });
}

export default () =>
  withSite((url) =>
    withBrowser(async (browser): Promise<Figure[]> => {
      const plain = await serveWithoutScripts(url);
      const shifts: number[] = [];
      const paint = await inTurns(5, {
        plain: async () => (await visitOnPhone(browser, addressOf(plain, 'localhost'))).paint,
        async app() {
          const visit = await visitOnPhone(browser, url);
          shifts.push(visit.shift);
          return visit.paint;
        },
      });
      plain.close();

      return [
        {
          name: 'JavaScript on the home page, gzipped',
          unit: 'bytes',
          measured: await scriptBytes(browser, url),
          baseline: { name: 'the budget', value: loadConfig().budget ?? Infinity },
          target: { atMost: 1 },
        },
        {
          name: 'Largest paint',
          unit: 'ms',
          measured: paint.app,
          baseline: { name: 'the same HTML without scripts', value: paint.plain },
          target: { atMost: 1.25 },
        },
        worstShift('Layout shift', shifts),
      ];
    }),
  );
