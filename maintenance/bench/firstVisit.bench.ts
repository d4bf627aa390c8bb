import { brotliCompressSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { addressOf, listen } from '../../server/listen';
import { HOME_SCRIPT_LIMIT, scriptBytes } from '../tests/scriptBytes';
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
          measured: await scriptBytes(await newPage(browser), url),
          baseline: { name: 'the limit in CI', value: HOME_SCRIPT_LIMIT },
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
