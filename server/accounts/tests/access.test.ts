import { Router } from 'express';
import { createAccounts } from '..';
import { optional, reference, text, unique } from '../../../app/shared/fields';
import { MODES, POLICIES } from '../../../internals/generators/resource/access';
import { connectDatabase } from '../../database';
import * as policies from '../owned/policy';
import { ownedRoutes } from '../owned/routes';
import { scopeOf } from '../owned/scope';
import { indexForSearch } from '../owned/searchIndex';
import { ALL_USERS, createOwnedTable, indexAsUnique, indexForSorting } from '../owned/table';
import { accountTables } from '../tables';
import { ENGINES } from './databases';
import { serve } from './serve';
import { createVisitor } from './visitor';

const { admin, anyone, owner, signedIn } = policies;

/** By table: each mode as the generator writes it, and some that a product might. */
const TABLES = {
  ...Object.fromEntries(
    MODES.map((mode) => [
      mode,
      { read: policies[POLICIES[mode].read], write: policies[POLICIES[mode].write] },
    ]),
  ),
  drafts: {
    read: (user) => [{ title: 'Published' }, { ownerId: user?.id }],
    write: owner,
    remove: admin,
  },
  ledger: { read: signedIn, write: () => false, create: signedIn },
  open_notes: { read: signedIn, write: owner },
  slips: { read: () => ({}), write: anyone },
  sieve: { read: () => ({ title: 'Seen' }), write: signedIn },
};

const rules = {
  title: text(),
  code: optional(unique(text())),
  ...Object.fromEntries(
    MODES.map((table) => [
      `${table}RowId`,
      optional(reference({ path: `/${table}`, table, title: 'title' })),
    ]),
  ),
};

async function up(db, engine) {
  for (const table of Object.keys(TABLES)) {
    const rows = table === 'owner' ? undefined : ALL_USERS;
    const base = createOwnedTable(db, engine, table)
      .addColumn('title', 'text')
      .addColumn('code', 'text');
    await MODES.reduce((all, mode) => all.addColumn(`${mode}_row_id`, 'integer'), base).execute();
    await indexForSorting(db, engine, table, { plain: ['id'], text: ['title'] }, rows);
    await indexAsUnique(db, table, 'code', rows);
    await indexForSearch(db, engine, table);
  }
}

const hooksOf = (table) => ({
  actions: { stamp: ({ title }) => ({ title: `${title}!` }) },
  routes: (router, withRows) =>
    router.get('/titles', async (_request, response) => {
      response.json(
        await withRows(response, (_, { visible }) => visible(table).select('title').execute()),
      );
    }),
});

async function createTables(context) {
  const migrations = (engine) => ({ '001': { up: (db) => up(db, engine) } });
  const tables = { history: 'access_migration', needs: [accountTables], migrations };
  const { query, close } = await connectDatabase(context, tables);
  const router = Router();
  for (const [table, policy] of Object.entries(TABLES)) {
    const lists = { sortable: ['title'], searchable: ['title'], filterable: ['publicRowId'] };
    const resource = { table, path: `/${table}`, policy, rules, ...lists };
    router.use(resource.path, ownedRoutes(query, resource, hooksOf(table)));
  }
  return { router, close };
}

// What each may do with the row that "owner" has made. Under `admin`, they were an admin then.
const EXPECTED = {
  owner: { visitor: 401, owner: 'write', other: 'hidden', admin: 'hidden' },
  shared: { visitor: 401, owner: 'write', other: 'write', admin: 'write' },
  public: { visitor: 'look', owner: 'write', other: 'read', admin: 'write' },
  admin: { visitor: 401, owner: 403, other: 403, admin: 'write' },
};
const STATUSES = {
  write: { list: 200, get: 200, create: 201, put: 200, act: 200, remove: 204 },
  read: { list: 200, get: 200, create: 201, put: 403, act: 403, remove: 403 },
  look: { list: 200, get: 200, create: 401, put: 401, act: 401, remove: 401 },
  hidden: { list: 200, get: 404, create: 201, put: 404, act: 404, remove: 404 },
};
const CASES = Object.entries(EXPECTED).flatMap(([mode, people]) =>
  Object.entries(people).map(([person, level]) => ({ mode, person, level })),
);

describe.each(ENGINES)('policies on %s', (_engine, newDatabase) => {
  let server;
  const people = {};

  beforeAll(async () => {
    server = await serve(await newDatabase(), { features: [createAccounts, createTables] });
    people.visitor = createVisitor(server.api);
    await people.visitor.ask('GET', '/session');
    for (const name of ['owner', 'other', 'admin']) {
      people[name] = await createVisitor(server.api).signUp();
    }
    await server.setRole(people.admin, 'admin');
  });
  afterAll(() => server.stop());
  afterEach(async () => {
    for (const table of Object.keys(TABLES))
      await server.query((db) => db.deleteFrom(table).execute());
  });

  async function add(table, values, headers = {}) {
    await server.setRole(people.owner, 'admin');
    const { body } = await people.owner.ask('POST', `/${table}`, values, headers);
    await server.setRole(people.owner, 'user');
    return body;
  }

  async function read(person, path) {
    const response = await fetch(server.api + path, { headers: { cookie: people[person].cookie } });
    return { status: response.status, text: await response.text() };
  }

  describe.each(CASES)('$mode, as $person', ({ mode, person, level }) => {
    const statusOf = (route) => STATUSES[level]?.[route] ?? level;
    const isSeen = statusOf('get') === 200;

    it('lists, counts, filters, exports and offers in the combobox only what may be read', async () => {
      const parent = await add('public', { title: 'Parent' });
      const row = await add(mode, { title: 'Secret', publicRowId: parent.id });
      const ends = [
        '',
        '?sort=-title',
        '?q=se',
        '?q=secret',
        `?publicRowId=${parent.id}`,
        '?q=Secret&sort=title&exact_first=true',
        '/export.csv',
        '/export.csv?q=secret',
        '/titles',
        `/${row.id}`,
      ];
      for (const end of ends) {
        const { status, text: answer } = await read(person, `/${mode}${end}`);
        const wanted = statusOf(end === `/${row.id}` ? 'get' : 'list');
        expect([end, status, answer.includes('Secret')]).toEqual([end, wanted, isSeen]);
        expect(answer).not.toMatch(/@example|ownerId/);
      }
      const { total = 0 } = (await people[person].ask('GET', `/${mode}?q=secret`)).body;
      expect(total).toBe(Number(isSeen));
    });

    it('writes only what may be written, and tells the pages the same', async () => {
      const row = await add(mode, { title: 'Secret' });
      const { ask } = people[person];
      const address = `/${mode}/${row.id}`;
      const { offers } = (await ask('GET', '/session')).body;
      const { _denied } = (await ask('GET', address)).body;

      const answers = {
        create: await ask('POST', `/${mode}`, { title: 'Mine' }),
        put: await ask('PUT', address, { ...row, title: 'Changed' }),
        act: await ask('POST', `${address}/stamp`),
      };
      const stored = () =>
        server.query((db) => db.selectFrom(mode).selectAll().where('id', '=', row.id).execute());
      const title = level === 'write' ? 'Changed!' : 'Secret';
      expect(await stored()).toMatchObject([{ title, ownerId: people.owner.user.id }]);
      answers.remove = await ask('DELETE', address);

      for (const [route, { status }] of Object.entries(answers)) {
        expect([route, status]).toEqual([route, statusOf(route)]);
      }
      expect(await stored()).toHaveLength(level === 'write' ? 0 : 1);
      expect(_denied).toEqual(isSeen && level !== 'write' ? ['update', 'remove'] : undefined);
      expect(offers.publicPaths.includes(`/${mode}`)).toBe(mode === 'public');
      expect(offers.denied[`/${mode}`]).toEqual(
        level === 403 ? ['read', 'create', 'update', 'remove'] : undefined,
      );
    });

    it('shows and takes a related row only if that may be read', async () => {
      const { id } = await add(mode, { title: 'Secret' });
      const field = `${mode}RowId`;
      const child = await add('public', { title: 'Child', [field]: id });

      const { body } = await people[person].ask('GET', `/public/${child.id}`);
      expect(body[`${mode}Row`]).toEqual(isSeen ? { id, name: 'Secret' } : null);
      for (const end of ['?q=child', '/export.csv?q=child']) {
        expect((await read(person, `/public${end}`)).text.includes('Secret')).toBe(isSeen);
      }
      const { status } = await people[person].ask('POST', '/public', {
        title: 'Mine',
        [field]: id,
      });
      expect(status).toBe(person === 'visitor' ? 401 : isSeen ? 201 : 422);
    });
  });

  it('lets an edit keep a related row that the user may not read', async () => {
    const [first, second] = [
      await add('owner', { title: 'A' }),
      await add('owner', { title: 'B' }),
    ];
    const row = await add('shared', { title: 'Ours', ownerRowId: first.id });
    const save = (values) => people.other.ask('PUT', `/shared/${row.id}`, { ...row, ...values });

    expect((await save({ ownerRowId: second.id })).body.fields).toEqual({ ownerRowId: 'unknown' });
    expect((await save({ title: 'Edited' })).body).toMatchObject({
      title: 'Edited',
      ownerRowId: first.id,
    });
  });

  it.each([
    ['owner', 201],
    ['shared', 409],
  ])('answers another user’s unique value in %s with %i', async (table, status) => {
    await add(table, { title: 'First', code: 'A1' });
    const second = await people.other.ask('POST', `/${table}`, { title: 'Second', code: 'A1' });
    expect(second.status).toBe(status);
  });

  it('keeps two users’ Idempotency-Keys apart, also after one edits the other’s row', async () => {
    const key = { 'Idempotency-Key': 'same' };
    const first = await add('shared', { title: 'First' }, key);
    const second = await people.other.ask('POST', '/shared', { title: 'Second' }, key);
    await people.other.ask('PUT', `/shared/${first.id}`, { ...first, title: 'Edited' });

    expect(second.status).toBe(201);
    expect(await add('shared', { title: 'First' }, key)).toMatchObject({
      id: first.id,
      title: 'Edited',
    });
    expect((await people.other.ask('GET', '/shared')).body.total).toBe(2);
  });

  it('follows a policy that goes by a column, and has its own rule for deleting', async () => {
    await add('drafts', { title: 'Published' });
    const draft = await add('drafts', { title: 'Draft' });
    const titles = async (person) =>
      (await people[person].ask('GET', '/drafts')).body.items.map(({ title }) => title);

    expect([await titles('visitor'), await titles('other')]).toEqual([
      ['Published'],
      ['Published'],
    ]);
    expect(await titles('owner')).toEqual(['Draft', 'Published']);
    expect((await people.owner.ask('GET', `/drafts/${draft.id}`)).body._denied).toEqual(['remove']);
    expect((await people.owner.ask('DELETE', `/drafts/${draft.id}`)).status).toBe(403);
    expect((await people.admin.ask('DELETE', `/drafts/${draft.id}`)).status).toBe(404);
  });

  it.each(['ledger', 'sieve'])(
    'lets no repeated create edit a row of %s that may not be edited',
    async (table) => {
      const create = (title) =>
        people.other.ask('POST', `/${table}`, { title }, { 'Idempotency-Key': 'once' });
      const answers = [await create('First'), await create('First'), await create('Forged')];
      expect(answers.map(({ status }) => status)).toEqual([201, 200, 403]);
    },
  );

  it('gives a hook the visible rows of a table by its name in the schema, also for a join', async () => {
    await add('open_notes', { title: 'Note' });
    await add('owner', { title: 'Note' });
    const countsFor = ({ user }) =>
      server.query(async (db) => {
        const { visible } = scopeOf(db, user);
        const joined = visible('owner').innerJoin('openNotes', 'openNotes.title', 'owner.title');
        const found = [
          await visible('openNotes').selectAll().execute(),
          await joined.selectAll().execute(),
        ];
        return found.map(({ length }) => length);
      });

    expect([await countsFor(people.owner), await countsFor(people.other)]).toEqual([
      [1, 1],
      [1, 0],
    ]);
  });

  it('takes an empty condition for no rows', async () => {
    expect((await people.admin.ask('GET', '/slips')).status).toBe(403);
  });
});
