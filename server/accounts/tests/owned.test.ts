import { Router } from 'express';
import { sql } from 'kysely';
import * as z from 'zod/mini';
import fc from 'testing/properties';
import { createAccounts } from '..';
import {
  boolean,
  date,
  multiline,
  number,
  oneOf,
  optional,
  required,
  text,
} from '../../../app/shared/fields';
import { PAGE_SIZE } from '../../../app/shared/list';
import { createCheck } from '../../../app/shared/validation';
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

const ownRules = {
  count: optional(z.coerce.number()),
  label: optional(z.coerce.string()),
  isNew: optional(z.pipe(z.unknown(), z.transform(Boolean))),
  tags: optional(z.array(z.string())),
  sizes: optional(z.array(z.string())),
  stars: optional(oneOf(['none', '5', '4', '3'])),
  code: required(z.catch(z.string(), () => 'x')),
};

const inCents = z.pipe(
  number(),
  z.transform((amount) => amount * 100),
);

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
        await createOwnedTable(db, engine, 'others')
          .addColumn('count', 'double precision')
          .addColumn('label', 'text')
          .addColumn('is_new', 'integer')
          .addColumn('tags', 'text')
          .addColumn('sizes', engine === 'postgres' ? sql`text[]` : 'text')
          .addColumn('stars', 'text')
          .addColumn('code', 'text')
          .addUniqueConstraint('others_code', ['owner_id', 'code'])
          .execute();
      },
    },
  }),
};

let query;

async function createThings(context) {
  const database = await connectDatabase(context, tables);
  ({ query } = database);
  const columns = { sortable: ['name', 'netPrice', 'isSold'], searchable: ['name', 'notes'] };
  const others = { table: 'others', rules: ownRules, sortable: ['stars'], searchable: ['label'] };
  const router = Router()
    .use('/things', ownedRoutes(query, { table: 'things', rules, ...columns }))
    .use('/others', ownedRoutes(query, others))
    .use('/cents', ownedRoutes(query, { ...others, rules: { count: inCents } }));
  return { router, close: database.close };
}

describe.each(ENGINES)('owned rows on %s', (_engine, newDatabase) => {
  let server;
  beforeAll(async () => {
    server = await serve(await newDatabase(), {
      features: [createAccounts, createThings],
      isDevelopment: true,
    });
  });
  afterAll(() => server.stop());

  async function userWith(...rows) {
    const { ask, user } = await createVisitor(server.api).signUp();
    const add = (values, key) => ask('POST', '/things', values, key && { 'Idempotency-Key': key });
    const saved = [];
    for (const values of rows) saved.push((await add(values)).body);
    const list = async (query = {}) =>
      (await ask('GET', `/things?${new URLSearchParams(query)}`)).body;
    const names = async (query) => (await list(query)).items.map(({ name }) => name);
    return { ask, user, add, saved, list, names };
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

  const anyText = fc.string({
    unit: fc.oneof(
      fc.string({ unit: 'binary', maxLength: 1 }),
      fc.constantFrom(...' \n\r\t\0"\'\\%01', '\ud800', '\ufeff'),
    ),
  });
  const anyNumber = fc.oneof(fc.double({ noNaN: true }), fc.maxSafeInteger());
  const anyDay = fc
    .date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
    .map((day) => day.toISOString().slice(0, 10));

  it.each([
    [
      '/things',
      rules,
      { name: anyText, netPrice: anyNumber, isSold: fc.boolean(), due: anyDay, notes: anyText },
    ],
    [
      '/others',
      ownRules,
      {
        count: anyNumber,
        label: fc.oneof(anyNumber, fc.string()),
        isNew: fc.boolean(),
        tags: fc.array(anyText.map((tag) => tag.toWellFormed())),
        sizes: fc.array(fc.string()),
        code: fc.uuid(),
      },
    ],
  ])('gives back unchanged any row that the rules of %s accept', async (path, rules, fields) => {
    const { ask } = await userWith();
    const [check, asJson] = [createCheck(rules), (value) => JSON.parse(JSON.stringify(value))];
    const accepted = fc
      .record(fields, { requiredKeys: ['name', 'code'].filter((name) => name in fields) })
      .map(asJson)
      .filter((row) => check(row).ok);

    await fc.assert(
      fc.asyncProperty(accepted, accepted, async (first, second) => {
        const { body: made } = await ask('POST', path, first);
        expect(made).toEqual({ id: made.id, version: 1, ...asJson(check(first).values) });
        await ask('PUT', `${path}/${made.id}`, { ...second, version: 1 });
        const { body: read } = await ask('GET', `${path}/${made.id}`);
        expect(read).toMatchObject(asJson(check(second).values));
      }),
      { numRuns: 40 },
    );
  });

  it('refuses at the field what a rule lets through and a database would alter', async () => {
    const { ask } = await userWith();
    for (const code of ['a\0b', 'a\ud800']) {
      expect((await ask('POST', '/others', { code })).body.fields).toEqual({ code: 'invalid' });
    }
    const addTag = (tag) => ask('POST', '/others', { code: 'a', tags: [tag] });
    expect((await addTag('\\\ud800')).body.fields).toEqual({ tags: 'invalid' });
    expect((await addTag('\\ud800')).body.tags).toEqual(['\\ud800']);
  });

  it('tells the developer of a rule that would change its value at each save', async () => {
    const { ask } = await userWith();
    const { status, body } = await ask('POST', '/cents', { count: 150 });
    expect([status, body.message]).toEqual([500, expect.stringContaining('rule of count')]);
    expect((await ask('GET', '/others')).body.items).toEqual([]);
  });

  it('answers a duplicate at its field, but not the repeat of a create', async () => {
    const { ask } = await userWith();
    const add = (key) => ask('POST', '/others', { code: 'a' }, { 'Idempotency-Key': key });
    expect([(await add('one')).status, (await add('one')).status]).toEqual([201, 200]);
    expect(await add('two')).toMatchObject({ status: 409, body: { fields: { code: 'taken' } } });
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

  it('makes another row of other values under the key of a row that was edited since', async () => {
    const { add, ask, names } = await userWith();
    const { body: row } = await add({ name: 'first' }, 'key');
    await ask('PUT', `/things/${row.id}`, { ...row, name: 'edited' });

    expect(await add({ name: 'next' }, 'key')).toMatchObject({
      status: 201,
      body: { name: 'next' },
    });
    expect((await add({ name: 'next' }, 'key')).status).toBe(200);
    expect(await names()).toEqual(['next', 'edited']);
  });

  it('does the same for a row that an earlier release edited', async () => {
    const { add, names, user } = await userWith();
    const row = { ownerId: user.id, name: 'edited', isSold: 0, createKey: 'key', isEdited: 1 };
    await query((db) => db.insertInto('things').values(row).execute());

    expect((await add({ name: 'next' }, 'key')).status).toBe(201);
    expect(await names()).toEqual(['next', 'edited']);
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
    all.push('Anna  Lena', 'José', 'Łódź', 'がく', 'かく', '\ufdfa');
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
      'anna lena': 'Anna  Lena',
      jose: 'José',
      JOSÉ: 'José',
      lodz: 'Łódź',
      が: 'がく',
      か: 'かく',
      '\ufdfa': '\ufdfa',
      'o’neil': all[3],
      пРИВЕТ: 'end',
      'axb\0': 'axb',
    };
    for (const [q, name] of Object.entries(expected))
      expect([q, await names({ q })]).toEqual([q, [name]]);
    expect(await names({ q: 'end привет' })).toEqual([]);
  });

  it('finds the rows that an earlier release wrote, or a seed, or a migration', async () => {
    const { ask, user } = await userWith();
    const rows = Array.from({ length: 250 }, (_, n) => ({
      ownerId: user.id,
      label: `José ${n}.`,
      searchText: [`JOSÉ ${n}.`, '', 'ITS FORMER NAME'][n % 3],
    }));
    await query((db) => db.insertInto('others').values(rows).execute());

    for (const n of [0, 247, 248]) {
      const { items } = (await ask('GET', `/others?q=jose+${n}.`)).body;
      expect(items).toMatchObject([{ label: `José ${n}.`, version: 1 }]);
    }
  });

  it('sorts options in their declared order, across pages', async () => {
    const { ask, user } = await userWith();
    const order = [null, 'none', '5', '4', '3', 'no longer offered'];
    const rows = Array.from({ length: 66 }, (_, n) => ({ ownerId: user.id, stars: order[n % 6] }));
    await query((db) => db.insertInto('others').values(rows).execute());
    async function starsBy(sort) {
      const urls = [1, 2, 3, 4, 5].map((page) => `/others?sort=${sort}&page=${page}`);
      const pages = await Promise.all(urls.map((url) => ask('GET', url)));
      return pages.flatMap(({ body }) => body.items.map(({ stars }) => stars));
    }
    const elevenOfEach = (values) => values.flatMap((value) => Array(11).fill(value));

    expect(await starsBy('stars')).toEqual(elevenOfEach(order));
    expect(await starsBy('-stars')).toEqual(elevenOfEach(['3', '4', '5', 'none', null, order[5]]));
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
