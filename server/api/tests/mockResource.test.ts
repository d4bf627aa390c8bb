import express from 'express';
import { createApi } from '..';
import { number, optional, text } from '../../../app/shared/fields';
import { addressOf, listen } from '../../listen';
import { mockResource } from '../mockResource';

const OPTIONS = {
  path: '/things',
  rules: { name: text(), price: optional(number()) },
  sortable: ['name', 'price'],
  searchable: ['name'],
  rows: [
    { name: 'Ärmel', price: 10 },
    { name: 'Zip', price: null },
  ],
};

let server;
afterEach(() => new Promise((resolve) => server.close(resolve)));

async function serve(isDevelopment) {
  const log = { warn: jest.fn() };
  const api = await createApi({ log, isDevelopment }, [
    (context) => mockResource(context, OPTIONS),
  ]);
  server = await listen(express().use(api.router), { host: 'localhost', port: 0 });

  async function ask(method, path, body, headers = {}) {
    const response = await fetch(`${addressOf(server, 'localhost')}/things${path}`, {
      method,
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    });
    return { response, status: response.status, body: await response.json().catch(() => null) };
  }
  return { ask, log };
}

describe('mockResource', () => {
  it('is a REST collection in development', async () => {
    const { ask } = await serve(true);
    const names = async (search) => (await ask('GET', search)).body.map(({ name }) => name);
    const add = () => ask('POST', '', { name: 'Button', price: 9 }, { 'Idempotency-Key': 'key' });

    expect([(await add()).status, (await add()).status]).toEqual([201, 200]);
    expect(await names('?sort=price')).toEqual(['Zip', 'Button', 'Ärmel']);
    expect(await names('?q=äR')).toEqual(['Ärmel']);
    expect((await ask('GET', '?page=2')).response.headers.get('X-Total-Count')).toBe('3');
    expect((await ask('POST', '', {})).body.fields).toEqual({ name: 'required' });
    expect((await ask('PUT', '/1', { name: 'Cuff', version: 1 })).status).toBe(200);
    expect((await ask('PUT', '/1', { name: 'Hem', version: 1 })).status).toBe(409);
    expect((await ask('DELETE', '/2')).status).toBe(204);
    expect((await ask('GET', '/2')).status).toBe(404);
    expect(await names('')).toEqual(['Button', 'Cuff']);
  });

  it('corrects a repeated create, but never overwrites an edit with it', async () => {
    const { ask } = await serve(true);
    const add = async (name) =>
      (await ask('POST', '', { name }, { 'Idempotency-Key': 'k' })).status;

    expect([await add('Buton'), await add('Button')]).toEqual([201, 200]);
    await ask('PUT', '/3', { name: 'Edited' });
    expect([await add('Button'), await add('Hook')]).toEqual([200, 201]);
    expect((await ask('GET', '')).body.slice(0, 2)).toMatchObject([
      { name: 'Hook' },
      { name: 'Edited' },
    ]);
  });

  it('serves nothing in production, and says so', async () => {
    const { ask, log } = await serve(undefined);
    expect((await ask('GET', '')).body.code).toBe('no_api');
    expect((await ask('POST', '', { name: 'Button' })).status).toBe(404);
    expect(log.warn).toHaveBeenCalledWith(expect.stringContaining('off in production'));
  });
});
