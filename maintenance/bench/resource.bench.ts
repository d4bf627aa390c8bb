import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import express, { Router } from 'express';
import type { Kysely } from 'kysely';
import { boolean, date, number, oneOf, text } from '../../app/shared/fields';
import { PAGE_SIZE, searchTextOf, type PageOf } from '../../app/shared/list';
import { createAccounts } from '../../server/accounts';
import { ownedRoutes } from '../../server/accounts/owned/routes';
import { createOwnedTable, indexForSorting } from '../../server/accounts/owned/table';
import { accountTables, type AccountSchema } from '../../server/accounts/tables';
import { createApi, type ApiContext } from '../../server/api';
import { connectDatabase, type Tables } from '../../server/database';
import { addressOf, listen } from '../../server/listen';
import { createLog } from '../../server/log';
import { loadSettings } from '../../server/settings';
import { median, type Figure } from './figure';

const BATCH = 500;
const WARM_UP = 50;
const ROUNDS = 200;

const STATUSES = ['open', 'sent', 'done'];

// What the generator gives the server for an order with these fields.
const resource = {
  table: 'orders',
  rules: {
    customer: text(),
    total: number(),
    paid: boolean(),
    due: date(),
    status: oneOf(STATUSES),
  },
  sortable: ['customer', 'total', 'paid', 'due', 'status'],
  searchable: ['customer'],
};

const tables: Tables = {
  history: 'orders_migration',
  needs: [accountTables],
  migrations: (engine) => ({
    '001-table': {
      async up(db: Kysely<unknown>) {
        await createOwnedTable(db, engine, 'orders')
          .addColumn('customer', 'text')
          .addColumn('total', 'double precision')
          .addColumn('paid', 'integer')
          .addColumn('due', 'text')
          .addColumn('status', 'text')
          .execute();
        const plain = ['id', 'total', 'paid', 'due', 'status'];
        await indexForSorting(db, engine, 'orders', { plain, text: ['customer'] });
      },
    },
  }),
};

function orderAt(index: number) {
  const scattered = (index * 7919) % 100_003;
  const order = {
    customer: `${index <= PAGE_SIZE ? 'Early' : 'Customer'} ${scattered}`,
    total: scattered / 100,
    paid: index % 2,
    due: new Date(scattered * 1e7).toISOString().slice(0, 10),
    status: STATUSES[index % STATUSES.length],
  };
  return { ...order, ownerId: 1, searchText: searchTextOf(order, resource) };
}

/** Resolves to the cookie of the first account. */
async function signUp(api: string) {
  const cookieOf = ({ headers }: Response) =>
    headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; ');
  const session = await fetch(`${api}/session`);
  const { csrfToken } = (await session.json()) as { csrfToken: string };
  const account = await fetch(`${api}/accounts`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'x-csrf-token': csrfToken,
      cookie: cookieOf(session),
    },
    body: JSON.stringify({ email: 'bench@example.test', password: 'correct horse' }),
  });
  return cookieOf(account);
}

/** All rows are one user's, which is the hard case. */
async function serve(folder: string, count: number) {
  const databaseUrl = `file:${path.join(folder, `${count}.sqlite`)}`;
  const context: ApiContext = {
    settings: { ...loadSettings(), databaseUrl },
    log: createLog('error'),
  };
  type Schema = AccountSchema & { orders: ReturnType<typeof orderAt> };
  const { query, close } = await connectDatabase<Schema>(context, tables);
  const router = Router().use('/orders', ownedRoutes(query, resource));
  const api = await createApi(context, [createAccounts, () => Promise.resolve({ router, close })]);
  const server = await listen(express().use(api.router), { host: 'localhost', port: 0 });
  const url = addressOf(server, 'localhost');
  const cookie = await signUp(url);

  for (let first = 0; first < count; first += BATCH) {
    const rows = Array.from({ length: BATCH }, (_, index) => orderAt(first + index));
    await query((db) => db.insertInto('orders').values(rows).execute());
    // SQLite never yields, and the idle connection's timers have to run.
    await new Promise(setImmediate);
  }

  async function time(search: string) {
    const start = performance.now();
    const response = await fetch(`${url}/orders${search}`, { headers: { cookie } });
    const { items } = (await response.json()) as Partial<PageOf<unknown>>;
    if (items?.length !== PAGE_SIZE) throw new Error(`/orders${search} gave no full page.`);
    return performance.now() - start;
  }
  return { time, stop: () => new Promise((resolve) => server.close(resolve)).then(api.close) };
}

const LISTS = {
  'newest first': '',
  'sorted by text': '?sort=customer',
  'sorted by a number, descending': '?sort=-total',
  'sorted by a boolean': '?sort=paid',
  'sorted by a select': '?sort=status',
  'filtered by a common word': '?q=customer',
  // No index finds text in the middle of a column, so this one reads every row, and misses.
  'filtered by a word of the oldest rows': '?q=early',
};

export default async function resourceBench(): Promise<Figure[]> {
  const folder = mkdtempSync(path.join(tmpdir(), 'resource-bench-'));
  const large = await serve(folder, 100_000);
  const small = await serve(folder, 1000);

  async function compare(name: string, search: string): Promise<Figure> {
    // In turns, so that a busy moment on the machine slows both alike.
    const rounds = [];
    for (let round = 0; round < WARM_UP + ROUNDS; round += 1) {
      rounds.push({ few: await small.time(search), many: await large.time(search) });
    }
    const kept = rounds.slice(WARM_UP);
    return {
      name: `a resource’s first page at 100,000 rows, ${name}`,
      unit: 'ms',
      measured: median(kept.map(({ many }) => many)),
      baseline: { name: 'at 1,000', value: median(kept.map(({ few }) => few)) },
      target: { atMost: 1.5 },
    };
  }

  async function besideAFilter(): Promise<Figure> {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round += 1) {
      const alone = await large.time('');
      const filter = large.time('?q=early');
      // Long enough for the filter to have begun.
      await setTimeout(5);
      rounds.push({ alone, beside: await large.time('') });
      await filter;
    }
    return {
      name: 'a resource’s first page, while a filter reads 100,000 rows',
      unit: 'ms',
      measured: median(rounds.map(({ beside }) => beside)),
      baseline: { name: 'alone', value: median(rounds.map(({ alone }) => alone)) },
      target: { atMost: 1.5 },
    };
  }

  try {
    const figures = [];
    for (const [name, search] of Object.entries(LISTS)) figures.push(await compare(name, search));
    return [...figures, await besideAFilter()];
  } finally {
    await Promise.all([small.stop(), large.stop()]);
    rmSync(folder, { recursive: true });
  }
}
