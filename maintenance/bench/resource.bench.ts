import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import express, { Router } from 'express';
import type { Kysely } from 'kysely';
import { boolean, date, number, oneOf, text } from '../../app/shared/fields';
import { PAGE_SIZE, searchTextOf, type PageOf } from '../../app/shared/list';
import { createAccounts } from '../../server/accounts';
import { signedIn } from '../../server/accounts/owned/policy';
import { ownedRoutes } from '../../server/accounts/owned/routes';
import { indexForSearch } from '../../server/accounts/owned/searchIndex';
import { ALL_USERS, createOwnedTable, indexForSorting } from '../../server/accounts/owned/table';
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

const NEWLINE = 10;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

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
  filterable: ['paid', 'status'],
};

const tablesFor = (rows?: typeof ALL_USERS): Tables => ({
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
        await indexForSorting(db, engine, 'orders', { plain, text: ['customer'] }, rows);
        await indexForSearch(db, engine, 'orders');
      },
    },
  }),
});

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
async function serve(folder: string, count: number, isShared = false) {
  const databaseUrl = `file:${path.join(folder, `${count}-${isShared}.sqlite`)}`;
  const context: ApiContext = {
    settings: { ...loadSettings(), databaseUrl },
    log: createLog('error'),
  };
  type Schema = AccountSchema & { orders: ReturnType<typeof orderAt> };
  const tables = tablesFor(isShared ? ALL_USERS : undefined);
  const policy = isShared ? { read: signedIn, write: signedIn } : undefined;
  const { query, close } = await connectDatabase<Schema>(context, tables);
  const router = Router().use('/orders', ownedRoutes(query, { ...resource, policy }));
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

  /** The most that this process holds, in MB after a collection, while it serves and discards the export. */
  async function heapDuringExport() {
    const { body } = await fetch(`${url}/orders/export.csv?sort=-total`, { headers: { cookie } });
    let [lines, peak] = [0, 0];
    for await (const chunk of body as unknown as AsyncIterable<Uint8Array>) {
      lines += chunk.filter((byte) => byte === NEWLINE).length;
      collectGarbage();
      const { heapUsed, external } = process.memoryUsage();
      peak = Math.max(peak, heapUsed + external);
    }
    if (lines !== count + 1) throw new Error(`The export has ${lines} lines for ${count} rows.`);
    return peak / 1e6;
  }

  return {
    time,
    heapDuringExport,
    stop: () => new Promise((resolve) => server.close(resolve)).then(api.close),
  };
}

const LISTS = {
  'newest first': '',
  'sorted by text': '?sort=customer',
  'sorted by a number, descending': '?sort=-total',
  'sorted by a boolean': '?sort=paid',
  'sorted by a select': '?sort=status',
  'filtered by a common word': '?q=customer',
  'filtered by a select': '?status=sent',
};

const RARE_WORD = '?q=early';
/** Too short for the index, so it reads every row. */
const TWO_LETTERS = '?q=ly';

async function measure(isShared: boolean): Promise<Figure[]> {
  const folder = mkdtempSync(path.join(tmpdir(), 'resource-bench-'));
  const large = await serve(folder, 100_000, isShared);
  const small = await serve(folder, 1000, isShared);

  async function compare(name: string, search: string, atMost = 1.5): Promise<Figure> {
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
      target: { atMost },
    };
  }

  async function besideAFilter(): Promise<Figure> {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round += 1) {
      const alone = await large.time('');
      const filter = large.time(TWO_LETTERS);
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

  async function exporting(): Promise<Figure> {
    const value = await small.heapDuringExport();
    return {
      name: 'the server’s memory while it exports 100,000 rows',
      unit: 'MB',
      measured: await large.heapDuringExport(),
      baseline: { name: 'for 1,000', value },
      target: { atMost: 1.2 },
    };
  }

  try {
    const figures = [];
    for (const [name, search] of Object.entries(LISTS)) figures.push(await compare(name, search));
    figures.push(await compare('filtered by a word of the oldest rows', RARE_WORD, 2));
    return [...figures, await besideAFilter(), await exporting()];
  } finally {
    await Promise.all([small.stop(), large.stop()]);
    rmSync(folder, { recursive: true });
  }
}

export default async function resourceBench(): Promise<Figure[]> {
  const [own, shared] = [await measure(false), await measure(true)];
  return [...own, ...shared.map((figure) => ({ ...figure, name: `shared rows: ${figure.name}` }))];
}
