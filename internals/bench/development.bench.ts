import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Browser, Page } from '@playwright/test';
import { generate } from '../generators/generate';
import { copyProject } from '../testing/processes';
import { median, type Figure } from './figure';
import { inTurns, newPage, withBrowser } from './lab';
import { createViteCopy } from './viteCopy';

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
  for (let edit = 0; edit < 9; edit += 1) {
    await page.waitForTimeout(1000);
    const start = performance.now();
    writeFileSync(file, original.replace('"octocat"', `"edit${edit}"`));
    await page.waitForFunction((n) => document.querySelector(`[placeholder=edit${n}]`), edit);
    times.push(performance.now() - start);
  }
  writeFileSync(file, original);
  return median(times);
}

async function measure(browser: Browser, own: string, vite: string, large: string) {
  const startup = (cwd: string) => withStarted(browser, cwd, (_, ms) => ms);
  const save = (cwd: string) => withStarted(browser, cwd, (page) => saveToUpdate(page, cwd));

  // The wait gives each the time to write its cache.
  for (const cwd of [own, vite])
    await withStarted(browser, cwd, (page) => page.waitForTimeout(10_000));
  const start = await inTurns(5, { own: () => startup(own), vite: () => startup(vite) });
  return {
    start,
    save: { own: await save(own), vite: await save(vite), large: await save(large) },
  };
}

export default async function development(): Promise<Figure[]> {
  const copies = [copyProject(), createViteCopy(), copyProject()] as const;
  try {
    const names = Array.from({ length: 200 }, (_, index) => `Extra${index}`);
    await generate(
      copies[2],
      names.map((name) => ({ kind: 'page', name })),
    );
    const { start, save } = await withBrowser((browser) => measure(browser, ...copies));
    return [
      {
        name: 'Warm npm start to rendered page',
        unit: 'ms',
        measured: start.own,
        baseline: { name: 'Vite', value: start.vite },
        target: { atMost: 1.5 },
      },
      {
        name: 'Save to updated page',
        unit: 'ms',
        measured: save.own,
        baseline: { name: 'Vite', value: save.vite },
        target: { atMost: 2 },
      },
      {
        name: 'Save to updated page, with 200 generated pages',
        unit: 'ms',
        measured: save.large,
        baseline: { name: 'with none', value: save.own },
        target: { atMost: 2 },
      },
    ];
  } finally {
    for (const copy of copies) rmSync(copy, { recursive: true, force: true });
  }
}
