import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import express from 'express';
import { createAccounts } from '../../server/accounts';
import { createToken, csrfTokenOf } from '../../server/accounts/cookie';
import { accountTables, type AccountSchema } from '../../server/accounts/tables';
import { createApi } from '../../server/api';
import { connectDatabase } from '../../server/database';
import { addressOf, listen } from '../../server/listen';
import { createLog } from '../../server/log';
import { loadSettings } from '../../server/settings';
import { median, type Figure } from './figure';

const ROUNDS = 250;

/** Whether the time of "Forgot your password?" tells that an email has an account. */
export default async function resetBench(): Promise<Figure[]> {
  // A mail server that never says a word, so that any waiting for it would show.
  const waiting: Socket[] = [];
  const silent = createServer((socket) => waiting.push(socket)).listen(0, '127.0.0.1');
  await once(silent, 'listening');

  const folder = mkdtempSync(path.join(tmpdir(), 'reset-bench-'));
  const settings = {
    ...loadSettings(),
    databaseUrl: `file:${path.join(folder, 'app.sqlite')}`,
    smtpUrl: `smtp://127.0.0.1:${(silent.address() as AddressInfo).port}`,
    mailFrom: 'bench@example.test',
    siteUrl: 'https://example.test/',
  };
  const context = { settings, log: createLog('silent') };
  const { query, close } = await connectDatabase<AccountSchema>(context, accountTables);
  const accounts = Array.from({ length: ROUNDS }, (_, n) => ({
    email: `known${n}@example.test`,
    passwordHash: 'x',
  }));
  await query((db) => db.insertInto('accounts').values(accounts).execute());
  const api = await createApi(context, [createAccounts]);
  const app = express().set('trust proxy', 'loopback').use(api.router);
  const server = await listen(app, { host: 'localhost', port: 0 });
  const token = createToken();

  async function time(kind: string, round: number) {
    const start = performance.now();
    const response = await fetch(`${addressOf(server, 'localhost')}/password/forgot`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        cookie: `session=${token}`,
        'x-csrf-token': csrfTokenOf(token),
        // A network of its own for each round, to stay within the limits.
        'x-forwarded-for': `192.0.2.${round}`,
      },
      body: JSON.stringify({ email: `${kind}${round}@example.test` }),
    });
    if (response.status !== 202) throw new Error(await response.text());
    await response.text();
    return performance.now() - start;
  }

  try {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round += 1) {
      rounds.push({ known: await time('known', round), other: await time('other', round) });
    }
    if (waiting.length === 0) throw new Error('No mail was sent.');
    const figure = {
      name: 'asking for a reset link, with an account',
      unit: 'ms',
      measured: median(rounds.map(({ known }) => known)),
      baseline: { name: 'without one', value: median(rounds.map(({ other }) => other)) },
    };
    return [{ atMost: 1.1 }, { atLeast: 0.9 }].map((target) => ({ ...figure, target }));
  } finally {
    silent.close();
    for (const socket of waiting) socket.destroy();
    await new Promise((resolve) => server.close(resolve)).then(api.close).then(close);
    rmSync(folder, { recursive: true });
  }
}
