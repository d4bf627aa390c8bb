import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Browser, Page } from '@playwright/test';
import { CONFIG_FILE } from '../../internals/config';
import { generate } from '../../internals/generators/generate';
import { copyProject } from '../../internals/testing/processes';
import { median, type Figure } from './figure';
import { inTurns, newPage, withBrowser } from './lab';
import { createViteCopy } from './viteCopy';

const PAGES = 300;
const large = (name: string) => `${name} with ${PAGES} more pages`;

/** Runs `npm start`, opens the address that it prints, and waits for the page's heading. */
async function withStarted<Result>(
  browser: Browser,
  cwd: string,
  work: (page: Page, startupMs: number) => Promise<Result> | Result,
) {
  const page = await newPage(browser);
  const start = performance.now();
  // In a group of its own, so that npm's children can be stopped with it.
  const child = spawn('npm', ['start', '--', '--port', '0'], { cwd, detached: true });
  const closed = once(child, 'close');
  try {
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.on('data', (chunk) => {
        const found = /http:\/\/localhost:\d+/.exec(stripVTControlCharacters(String(chunk)));
        if (found) resolve(found[0]);
      });
      void closed.then(() => reject(new Error(`npm start ended early in ${cwd}.`)));
    });
    await page.goto(url, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('h1'));
    return await work(page, performance.now() - start);
  } finally {
    await page.close();
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
    await closed;
  }
}

async function saveToUpdate(page: Page, project: string) {
  const file = path.join(project, 'app/containers/HomePage/index.tsx');
  const original = readFileSync(file, 'utf8');
  const times = [];
  for (let edit = 0; edit < 11; edit += 1) {
    await page.waitForTimeout(700);
    const start = performance.now();
    writeFileSync(file, original.replace('"octocat"', `"edit${edit}"`));
    await page.waitForFunction((n) => document.querySelector(`[placeholder=edit${n}]`), edit);
    times.push(performance.now() - start);
  }
  writeFileSync(file, original);
  return median(times);
}

async function measure(browser: Browser, projects: Record<string, string>) {
  const each = (work: (cwd: string) => Promise<number>) =>
    Object.fromEntries(Object.entries(projects).map(([name, cwd]) => [name, () => work(cwd)]));

  const save = await inTurns(
    1,
    each((cwd) =>
      withStarted(browser, cwd, async (page) => {
        // webpack writes its cache once it has been idle for five seconds.
        await page.waitForTimeout(8000);
        return saveToUpdate(page, cwd);
      }),
    ),
  );
  const start = await inTurns(
    3,
    each((cwd) => withStarted(browser, cwd, (_, ms) => ms)),
  );
  return { save, start };
}

function compare(
  title: string,
  times: Record<string, number>,
  { toSmall, ...toVite }: Record<'webpack' | 'rspack' | 'toSmall', number>,
) {
  const figure = (name: string, baseline: string, atMost: number): Figure => ({
    name: `${title}, ${name}`,
    unit: 'ms',
    measured: times[name] ?? NaN,
    baseline: { name: baseline, value: times[baseline] ?? NaN },
    target: { atMost },
  });
  return [
    ...Object.entries(toVite).flatMap(([name, atMost]) => [
      figure(name, 'Vite', atMost),
      figure(large(name), name, toSmall),
    ]),
    // No target binds Vite: it shows what the same growth costs elsewhere.
    figure(large('Vite'), 'Vite', Infinity),
  ];
}

export default async function development(): Promise<Figure[]> {
  const grown = copyProject();
  const projects: Record<string, string> = {};
  try {
    const names = Array.from({ length: PAGES }, (_, index) => `Extra${index}`);
    await generate(
      grown,
      names.map((name) => ({ kind: 'page', name })),
    );

    for (const name of ['Vite', 'webpack', 'rspack']) {
      for (const key of [name, large(name)]) {
        const copy = (projects[key] = name === 'Vite' ? createViteCopy() : copyProject());
        writeFileSync(path.join(copy, CONFIG_FILE), `export default { bundler: '${name}' };`);
        if (key !== name)
          cpSync(path.join(grown, 'app'), path.join(copy, 'app'), { recursive: true });
      }
    }
    const { start, save } = await withBrowser((browser) => measure(browser, projects));
    return [
      ...compare('Save to updated page', save, { webpack: 5, rspack: 3, toSmall: 1.5 }),
      ...compare('Warm npm start to rendered page', start, {
        webpack: 1.2,
        rspack: 1.2,
        toSmall: 2,
      }),
    ];
  } finally {
    for (const copy of [grown, ...Object.values(projects)])
      rmSync(copy, { recursive: true, force: true });
  }
}
