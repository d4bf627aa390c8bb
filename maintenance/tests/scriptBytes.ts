import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

/** For the example's home page. Only CI checks it, so that no edit to the example fails a build. */
export const HOME_SCRIPT_LIMIT = 125_000;

/** The scripts that a new page fetches until the network is idle, and the inline one, by gzip -9. */
export async function scriptBytes(page: Page, url: string) {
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
