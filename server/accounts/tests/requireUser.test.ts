import { Router } from 'express';
import { createAccounts } from '..';
import { connectDatabase } from '../../database';
import { requireUser } from '../requireUser';
import { accountTables } from '../tables';
import { newSqlite } from './databases';
import { serve } from './serve';
import { createVisitor } from './visitor';

async function createMe(context) {
  const { query, close } = await connectDatabase(context, accountTables);
  const router = Router().all('/me', async (request, response) => {
    response.json(await requireUser(query, request));
  });
  return { router, close };
}

const expecting = (id) => ({ 'X-Expected-User': String(id) });

describe('requireUser, when a page says whom it expects', () => {
  let server;
  let visitor;
  beforeAll(async () => {
    server = await serve(await newSqlite(), { features: [createAccounts, createMe] });
    visitor = await createVisitor(server.api).signUp();
  });
  afterAll(() => server.stop());

  it.each(['GET', 'POST'])('answers a %s for that user, or for nobody named', async (method) => {
    const { ask, user } = visitor;
    expect((await ask(method, '/me', undefined, expecting(user.id))).body).toEqual(user);
    expect((await ask(method, '/me')).body).toEqual(user);
  });

  it.each(['GET', 'POST'])('refuses a %s for anyone else', async (method) => {
    for (const id of [visitor.user.id + 1, 'nobody', '']) {
      const { status, body } = await visitor.ask(method, '/me', undefined, expecting(id));
      expect([status, body.code]).toEqual([403, 'user_changed']);
    }
  });

  it('still answers 401 without a session', async () => {
    const { ask } = createVisitor(server.api);
    expect((await ask('GET', '/me', undefined, expecting(visitor.user.id))).status).toBe(401);
  });
});
