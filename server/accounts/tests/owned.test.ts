import { Router } from 'express';
import { createAccounts } from '..';
import { boolean, date, multiline, number, optional, text } from '../../../app/shared/fields';
import { PAGE_SIZE } from '../../../app/shared/list';
import { connectDatabase } from '../../database';
import { ownedRoutes } from '../owned/routes';
import { createOwnedTable, indexForSorting } from '../owned/table';
import { accountTables } from '../tables';
import { ENGINES } from './databases';
import { serve } from './serve';
import { createVisitor } from './visitor';

const rules = {
  name: text(),
  netPrice: optional(number()),
  isSold: boolean(),
  due: optional(date()),
  notes: optional(multiline()),
};

const tables = {
  history: 'things_migration',
  needs: [accountTables],
  migrations: (engine) => ({
    '001': {
      async up(db) {
        await createOwnedTable(db, engine, 'things')
          .addColumn('name', 'text')
          .addColumn('net_price', 'double precision')
          .addColumn('is_sold', 'integer')
          .addColumn('due', 'text')
          .addColumn('notes', 'text')
          .execute();
        await indexForSorting(db, engine, 'things', { plain: ['id', 'net_price'], text: ['name'] });
      },
    },
  }),
};

async function createThings(context) {
  const { query, close } = await connectDatabase(context, tables);
  const columns = { sortable: ['name', 'netPrice', 'isSold'], searchable: ['name', 'notes'] };
  const routes = ownedRoutes(query, { table: 'things', rules, ...columns });
  return { router: Router().use('/things', routes), close };
}

describe.each(ENGINES)('owned rows on %s', (_engine, newDatabase) => {
  let server;
  beforeAll(async () => {
    server = await serve(await newDatabase(), { features: [createAccounts, createThings] });
  });
  afterAll(() => server.stop());

  async function userWith(...rows) {
    const { ask } = await createVisitor(server.api).signUp();
    const add = (values, key) => ask('POST', '/things', values, key && { 'Idempotency-Key': key });
    const saved = [];
    for (const values of rows) saved.push((await add(values)).body);
    const list = async (query = {}) =>
      (await ask('GET', `/things?${new URLSearchParams(query)}`)).body;
    const names = async (query) => (await list(query)).items.map(({ name }) => name);
    return { ask, add, saved, list, names };
  }

  it('gives back exactly what was saved, and takes no column that has no rule', async () => {
    const values = {
      name: 'a',
      netPrice: 0.1 + 0.2,
      isSold: true,
      due: '2030-01-01',
      notes: '😀'.repeat(5000),
    };
    const { saved, list } = await userWith(
      { ...values, id: 999, version: 9, ownerId: 999 },
      { name: 'b' },
    );

    expect(saved[0].id).not.toBe(999);
    expect((await list()).items).toEqual([
      {
        id: saved[1].id,
        version: 1,
        name: 'b',
        netPrice: null,
        isSold: false,
        due: null,
        notes: null,
      },
      { id: saved[0].id, version: 1, ...values },
    ]);
  });

  it('names each field that breaks a rule', async () => {
    const { add, ask, saved } = await userWith({ name: 'a' });
    const { status, body } = await add({ netPrice: '12,5', due: '2030-02-30' });
    expect([status, body.fields]).toEqual([
      422,
      { name: 'required', netPrice: 'invalid', due: 'invalid' },
    ]);
    expect((await ask('PUT', `/things/${saved[0].id}`, { name: 'b' })).body.fields).toEqual({
      version: 'required',
    });
    expect((await add({ name: 'a' }, 'k'.repeat(201))).status).toBe(400);
  });

  it('answers others with 404, visitors with 401, and a missing CSRF token with 403', async () => {
    const [owner, other] = [await userWith({ name: 'mine' }), await userWith()];
    const [row] = owner.saved;
    const visitor = createVisitor(server.api);

    for (const [method, body] of [['GET'], ['PUT', { ...row, name: 'taken' }], ['DELETE']]) {
      expect((await other.ask(method, `/things/${row.id}`, body)).status).toBe(404);
      expect((await visitor.ask(method, `/things/${row.id}`, body)).status).toBe(401);
      for (const id of ['x', '0', '99999999999']) {
        expect((await owner.ask(method, `/things/${id}`, body)).status).toBe(404);
      }
    }
    expect((await visitor.ask('GET', '/things')).status).toBe(401);
    expect(
      (await owner.ask('DELETE', `/things/${row.id}`, undefined, { 'x-csrf-token': '' })).status,
    ).toBe(403);
    expect([await owner.names(), await other.names()]).toEqual([['mine'], []]);
  });

  it('makes one row of a repeated create, with the latest values unless it was edited', async () => {
    const [{ add, ask, names }, other] = [await userWith(), await userWith()];
    const answers = await Promise.all([1, 2, 3].map(() => add({ name: 'first' }, 'key')));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);

    await add({ name: 'second' }, 'key');
    const { body: row } = await add({ name: 'third' }, 'key');
    expect(await names()).toEqual(['third']);

    await ask('PUT', `/things/${row.id}`, { ...row, name: 'edited' });
    await add({ name: 'third' }, 'key');
    expect((await other.add({ name: 'theirs' }, 'key')).status).toBe(201);
    expect(await names()).toEqual(['edited']);
  });

  it('lets one of two editors through, and takes a repeat of that save for no conflict', async () => {
    const { ask, saved, names } = await userWith({ name: 'start' });
    const save = (name) => ask('PUT', `/things/${saved[0].id}`, { ...saved[0], name });
    const answers = await Promise.all([save('a'), save('b')]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);

    const [winner] = await names();
    expect((await save(winner)).body).toMatchObject({ name: winner, version: 2 });
  });

  it('takes a filter as text, in any case and any script', async () => {
    const all = ['50% off', 'a_b', 'axb', `O'Neil "!" \\`, 'Ärger', 'Straße', 'ΟΔΟΣ', 'İzmir'];
    const { names } = await userWith(...all.map((name) => ({ name })), {
      name: 'end',
      notes: 'Привет',
    });

    const expected = {
      '%': '50% off',
      '％': '50% off',
      _: 'a_b',
      "'": all[3],
      '"!" \\': all[3],
      äRGER: 'Ärger',
      'a\u0308r': 'Ärger',
      STRASSE: 'Straße',
      οδος: 'ΟΔΟΣ',
      izmir: 'İzmir',
      пРИВЕТ: 'end',
      'axb\0': 'axb',
    };
    for (const [q, name] of Object.entries(expected))
      expect([q, await names({ q })]).toEqual([q, [name]]);
    expect(await names({ q: 'end привет' })).toEqual([]);
  });

  it('sorts text without regard to case, numbers by value, and empty values first', async () => {
    const { names } = await userWith(
      { name: 'b', netPrice: 10 },
      { name: 'C', netPrice: 9 },
      { name: 'a' },
    );
    expect(await names({ sort: 'name' })).toEqual(['a', 'b', 'C']);
    expect(await names({ sort: 'netPrice' })).toEqual(['a', 'C', 'b']);
    expect(await names({ sort: '-netPrice' })).toEqual(['b', 'C', 'a']);
    expect(await names({ sort: 'ownerId; --', page: '-1' })).toEqual(['a', 'C', 'b']);
  });

  it('shows each of many equal rows on exactly one page', async () => {
    const rows = Array.from({ length: PAGE_SIZE + 2 }, () => ({ name: 'same' }));
    const { list, saved } = await userWith(...rows);
    const pages = await Promise.all(
      [1, 2, '9'.repeat(30)].map((page) => list({ sort: 'isSold', page })),
    );

    expect(pages.flatMap(({ items }) => items)).toEqual(saved);
    expect(pages.map(({ hasNext }) => hasNext)).toEqual([true, false, false]);
  });
});
