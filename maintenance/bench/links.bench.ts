import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import express from 'express';
import type { LinkPage } from '../../app/shared/board/types';
import { createApi } from '../../server/api';
import { boardTables } from '../../server/board/database/migrations';
import type { Schema } from '../../server/board/database/schema';
import { PAGE_SIZE } from '../../server/board/links';
import { connectDatabase } from '../../server/database';
import { addressOf, listen } from '../../server/listen';
import { createLog } from '../../server/log';
import { loadSettings } from '../../server/settings';
import { median, type Figure } from './figure';

const BATCH = 500;
const WARM_UP = 100;
const ROUNDS = 400;

const log = createLog('error');

/** The oldest batch is in `redux` and the rest in `react`, so a missing index would show. */
async function fill(databaseUrl: string, count: number) {
  const { query, close } = await connectDatabase<Schema>(
    { settings: { databaseUrl }, log },
    boardTables,
  );
  const author = { id: 1, email: 'bench@example.test', passwordHash: '' };
  await query((db) => db.insertInto('accounts').values(author).execute());

  for (let first = 0; first < count; first += BATCH) {
    const rows = Array.from({ length: BATCH }, (_, index) => ({
      topic: first === 0 ? 'redux' : 'react',
      authorId: author.id,
      url: `https://example.test/${first + index}`,
      description: 'A description of about the length that people write',
      fingerprint: String(first + index),
      createdAt: new Date().toISOString(),
    }));
    await query((db) => db.insertInto('links').values(rows).execute());
  }
  await close();
}

async function serve(folder: string, count: number) {
  const databaseUrl = `file:${path.join(folder, `${count}.sqlite`)}`;
  await fill(databaseUrl, count);
  const api = await createApi({ settings: { ...loadSettings(), databaseUrl }, log });
  const server = await listen(express().use(api.router), { host: 'localhost', port: 0 });

  async function time(page: string) {
    const start = performance.now();
    const response = await fetch(addressOf(server, 'localhost') + page);
    const { links } = (await response.json()) as Partial<LinkPage>;
    if (links?.length !== PAGE_SIZE) throw new Error(`${page} did not answer with a full page.`);
    return performance.now() - start;
  }
  return { time, stop: () => new Promise((resolve) => server.close(resolve)).then(api.close) };
}

const PAGES = {
  'the newest page': '/topics/react/links',
  'the oldest page': `/topics/react/links?before=${BATCH + PAGE_SIZE + 1}`,
  'a quiet topic’s page': '/topics/redux/links',
};

export default async function linksBench(): Promise<Figure[]> {
  const folder = mkdtempSync(path.join(tmpdir(), 'links-bench-'));
  const [small, large] = [await serve(folder, 1000), await serve(folder, 100_000)];

  async function compare(name: string, page: string): Promise<Figure> {
    // In turns, so that a busy moment on the machine slows both alike.
    const rounds = [];
    for (let round = 0; round < WARM_UP + ROUNDS; round += 1) {
      rounds.push({ few: await small.time(page), many: await large.time(page) });
    }
    const kept = rounds.slice(WARM_UP);
    return {
      name: `${name} at 100,000 links`,
      unit: 'ms',
      measured: median(kept.map(({ many }) => many)),
      baseline: { name: 'at 1,000', value: median(kept.map(({ few }) => few)) },
      target: { atMost: 1.5 },
    };
  }

  try {
    const figures = [];
    for (const [name, page] of Object.entries(PAGES)) figures.push(await compare(name, page));
    return figures;
  } finally {
    await Promise.all([small.stop(), large.stop()]);
    rmSync(folder, { recursive: true });
  }
}
