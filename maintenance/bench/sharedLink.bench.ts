import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { answer } from '../../app/tests/testing/github/answer';
import { addressOf, ANY_PORT, listen } from '../../server/listen';
import type { Figure } from './figure';
import { inTurns, withBrowser, withSite } from './lab';
import { NETWORK, newPhone, readVitals, worstShift } from './phone';

const USER = 'has-100';
// Chromium's own latency is a least time, and would hide inside the API's.
const API_MS = 400 + NETWORK.latency;

/** GitHub sends some 80 fields for each repository: 530 kB for 100, and 32 kB gzipped. */
function atGitHubsSize(body: string) {
  const repos = (JSON.parse(body) as { html_url: string }[]).map((repo) => ({
    ...repo,
    links: Array.from(
      { length: 45 },
      (_, index) => `${repo.html_url}/${'link/'.repeat(13)}${index}`,
    ),
    ids: createHash('shake256', { outputLength: 100 }).update(repo.html_url).digest('base64'),
  }));
  return JSON.stringify(repos);
}

const serveSlowApi = () =>
  listen((request, response) => {
    const url = new URL(`http://${request.headers.host}${request.url}`);
    const { status, headers, body } = answer(url);
    const isList = url.pathname.endsWith('/repos');
    const bytes = gzipSync(isList ? atGitHubsSize(body) : body);
    response.writeHead(status, {
      ...headers,
      'content-encoding': 'gzip',
      'access-control-allow-origin': '*',
    });
    setTimeout(() => response.end(bytes), API_MS);
  }, ANY_PORT);

/** The least that a page can do to show the same list. */
const serveBarePage = (api: string) =>
  listen((_, response) => {
    response.setHeader('content-type', 'text/html')
      .end(`<!doctype html><div role="list"></div><script>
      fetch('${api}/users/${USER}/repos?per_page=100&sort=updated').then((r) => r.json()).then((repos) => {
        for (const { name } of repos) {
          document.querySelector('div').append(Object.assign(document.createElement('p'), { role: 'listitem', textContent: name }));
        }
      });
    </script>`);
  }, ANY_PORT);

/** From the start of the navigation to the end of the first frame that has a row. */
async function visit(browser: Browser, url: string) {
  const page = await newPhone(browser);
  await page.addInitScript(() => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[role=listitem]')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => performance.mark('list')));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  // Nothing polls meanwhile, which would take the page's time.
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.locator('[role=listitem]').nth(99).waitFor({ state: 'attached' });
  const mark = await page.waitForFunction(() => performance.getEntriesByName('list')[0]?.startTime);
  const result = { ms: Number(await mark.jsonValue()), ...(await readVitals(page)) };
  await page.close();
  return result;
}

async function measure(browser: Browser, site: string, bare: string): Promise<Figure[]> {
  const shifts: number[] = [];
  const times = await inTurns(7, {
    bare: async () => (await visit(browser, bare)).ms,
    async app() {
      const { ms, shift } = await visit(browser, `${site}/?user=${USER}`);
      shifts.push(shift);
      return ms;
    },
  });
  return [
    {
      name: 'A shared link, until the list shows',
      unit: 'ms',
      measured: times.app,
      baseline: { name: 'one inline script that makes the same request', value: times.bare },
      target: { atMost: 1.8 },
    },
    worstShift('Layout shift on the way there', shifts),
  ];
}

export default async function sharedLink() {
  const api = await serveSlowApi();
  const bare = await serveBarePage(addressOf(api, 'localhost'));
  try {
    return await withSite(
      (site) => withBrowser((browser) => measure(browser, site, addressOf(bare, 'localhost'))),
      { GITHUB_API_URL: addressOf(api, 'localhost') },
    );
  } finally {
    api.close();
    bare.close();
  }
}
