import { chromium, type Browser, type Page } from '@playwright/test';
import { launchOptions } from '../../internals/testing/chromium';
import { runScript, startScript } from '../../internals/testing/processes';
import { median } from './figure';

let built: Promise<unknown> | undefined;

export async function withBrowser<Result>(work: (browser: Browser) => Promise<Result>) {
  const browser = await chromium.launch(launchOptions());
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** Builds once for the whole run, and serves that build against the stand-in for GitHub. */
export async function withSite<Result>(work: (url: string) => Promise<Result>, env = {}) {
  await (built ??= runScript('internals/scripts/build.ts'));
  const github = await startScript('app/tests/testing/github/serve.ts');
  const site = await startScript('server/index.ts', {
    env: { GITHUB_API_URL: github.url, ...env },
  });
  try {
    return await work(site.url);
  } finally {
    await Promise.all([site.stop(), github.stop()]);
  }
}

/** A page with an empty cache. */
export async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 }, locale: 'en-US' });
  page.setDefaultTimeout(180_000);
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.addInitScript('globalThis.__name = (fn) => fn');
  return page;
}

/** The median of each measurement. They take turns, so that a busy moment hits all alike. */
export async function inTurns<Name extends string>(
  rounds: number,
  measurements: Record<Name, () => Promise<number>>,
) {
  const names = Object.keys(measurements) as Name[];
  const samples = new Map(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round += 1) {
    for (const [name, values] of samples) values.push(await measurements[name]());
  }
  const medians = [...samples].map(([name, values]) => [name, median(values)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}
