import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { administer, ENGINES, newPostgres, newSqlite, POSTGRES } from './databases';
import { serveShop } from './shop';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const namesIn = ({ items }) => items.map(({ name }) => name);

/** The cells of a file whose texts have no commas or line breaks. */
const cellsOf = (text) =>
  text
    .trimEnd()
    .split('\r\n')
    .slice(1)
    .map((line) => line.split(','));

describe.each(ENGINES)('on %s', (_engine, newDatabase) => {
  let shop;
  beforeAll(async () => {
    shop = await serveShop(await newDatabase());
  });
  afterAll(() => shop.stop());

  describe('a list', () => {
    it('is narrowed by a select, a boolean and a relation, and says how many rows match', async () => {
      const { add, addInvoice, list } = await shop.signUp();
      const other = await add('/customers', { name: 'Other' });
      await addInvoice({ title: 'One', status: 'paid' });
      await addInvoice({ title: 'Two', status: 'paid', isUrgent: true });
      await addInvoice({ title: 'Three', customerId: other.id });

      for (const [search, titles] of [
        ['status=paid', ['Two', 'One']],
        ['isUrgent=false', ['Three', 'One']],
        ['status=paid&isUrgent=true&q=two', ['Two']],
        ['status=draft&q=two', []],
        [`customerId=${other.id}`, ['Three']],
        ['customerId=nonsense', []],
        ['status=nonsense&title=One', ['Three', 'Two', 'One']],
      ]) {
        const { items, total } = await list(`/invoices?${search}`);
        expect([search, items.map(({ title }) => title), total]).toEqual([
          search,
          titles,
          titles.length,
        ]);
      }
    });

    it('stops counting at 1,000, and finds a name that many others contain', async () => {
      const { insert, list } = await shop.signUp();
      await insert('customers', [
        ...times(1000, (index) => ({ name: `Ashlee ${index}` })),
        { name: 'Lee' },
      ]);
      expect(await list('/customers?q=ashlee')).toMatchObject({
        total: 1000,
        isTotalCapped: false,
      });
      expect(await list('/customers')).toMatchObject({ total: 1000, isTotalCapped: true });

      const search = '/customers?q=LEE&sort=name&exact_first=true';
      expect(namesIn(await list(search)).slice(0, 2)).toEqual(['Lee', 'Ashlee 0']);
      expect(namesIn(await list(`${search}&page=51`))).toEqual(['Ashlee 999']);
    });

    it('finds text as rows come, change and go, and never another user’s', async () => {
      const [{ add, ask, list }, theirs] = [await shop.signUp(), await shop.signUp()];
      await theirs.add('/customers', { name: 'José, not mine' });
      const find = async (text) => namesIn(await list(`/customers?q=${encodeURIComponent(text)}`));
      const name = 'José "Pepe" OR 100%*';
      const { id } = await add('/customers', { name });

      for (const text of ['jose', 'é "p', '" or 1', '0%*', 'jo', 'J'])
        expect(await find(text)).toEqual([name]);
      for (const text of ['jose OR x', '1_0', '"""', 'jos*']) expect(await find(text)).toEqual([]);
      await ask('PUT', `/customers/${id}`, { name: 'Renée', version: 1 });
      expect([await find('jose'), await find('renee')]).toEqual([[], ['Renée']]);
      await ask('DELETE', `/customers/${id}`);
      expect(await find('renee')).toEqual([]);
    });
  });

  describe('an export', () => {
    it('keeps text as text and numbers as numbers', async () => {
      const { add, addInvoice, download } = await shop.signUp();
      const { id: customerId } = await add('/customers', { name: '@Café "Ö", 1' });
      const { id } = await addInvoice({ title: '=1+1', customerId, amount: -12.5, copies: -3 });
      await addInvoice({ status: 'paid' });

      const response = await download('/invoices/export.csv?status=draft');
      expect(response.headers.get('content-disposition')).toBe('attachment; filename=invoices.csv');
      expect(response.headers.get('content-type')).toBe('text/csv; charset=utf-8');
      expect(Buffer.from(await response.arrayBuffer()).toString()).toBe(
        '\uFEFFid,title,customerId,customer,payerId,payer,amount,copies,sentAt,isUrgent,status,isOpen\r\n' +
          `${id},"'=1+1",${customerId},"'@Café ""Ö"", 1",,,-12.50,-3,,false,"draft",true\r\n`,
      );
      const german = await download('/invoices/export.csv?status=draft&decimal_mark=comma');
      expect(await german.text()).toContain(';;;-12,50;-3;');
    });

    it.each(['+1', '-1', '@a', '＝1'])('does not let %s start a formula', async (title) => {
      const { addInvoice, download } = await shop.signUp();
      await addInvoice({ title });
      expect(cellsOf(await (await download('/invoices/export.csv')).text())[0][1]).toBe(
        `"'${title}"`,
      );
    });

    it('has each of the user’s rows once, in the list’s order, whatever that is', async () => {
      const [{ insert, draft, download, list }, theirs] = [
        await shop.signUp(),
        await shop.signUp(),
      ];
      await theirs.addInvoice();
      const row = (index) => ({
        ...draft,
        title: `${index % 2 ? 'row' : 'ROW'} ${index % 3}`,
        amount: (index * 37) % 700,
        copies: index % 2 ? null : index % 5,
        isUrgent: Number(index % 9 === 0),
        status: index % 7 ? 'paid' : 'draft',
      });
      await insert('invoices', times(1240, row));

      for (const search of [
        '',
        'sort=title',
        'sort=-amount',
        'sort=copies',
        'sort=-copies&q=row',
        'sort=isUrgent',
        'sort=-status',
      ]) {
        const ids = cellsOf(await (await download(`/invoices/export.csv?${search}`)).text()).map(
          ([id]) => Number(id),
        );
        expect([search, ids.length, new Set(ids).size]).toEqual([search, 1240, 1240]);
        for (const page of [1, 26, 32, 62]) {
          const { items } = await list(`/invoices?${search}&page=${page}`);
          expect(ids.slice((page - 1) * 20, page * 20)).toEqual(items.map(({ id }) => id));
        }
      }
    });

    it('is not for visitors', async () => {
      expect((await fetch(`${shop.api}/invoices/export.csv`)).status).toBe(401);
    });
  });
});

describe('the search index', () => {
  async function findsWith(url, prepare = () => {}) {
    const shop = await serveShop(url);
    try {
      const { add, list } = await shop.signUp();
      await shop.query(prepare);
      await add('/customers', { name: 'Zanzibar' });
      return namesIn(await list('/customers?q=nzib'));
    } finally {
      await shop.stop();
    }
  }
  const run = (statement) => (db) => sql.raw(statement).execute(db);

  it('is what SQLite asks, unless a rebuilt table has lost its triggers', async () => {
    const dropped = 'drop trigger customers_trigrams_insert';
    const idle = `${dropped}; create trigger customers_trigrams_insert after insert on customers begin select 1; end`;
    expect(await findsWith(await newSqlite(), run(idle))).toEqual([]);
    expect(await findsWith(await newSqlite(), run(dropped))).toEqual(['Zanzibar']);
  });

  (POSTGRES ? describe : describe.skip)('on PostgreSQL', () => {
    it('is made, and done without by a user who may not install it', async () => {
      const found = [];
      const look = async (db) =>
        found.push(
          (await run("select 1 from pg_indexes where indexname = 'customers_trigrams'")(db)).rows
            .length,
        );
      expect(await findsWith(await newPostgres(), look)).toEqual(['Zanzibar']);

      const url = new URL(await newPostgres());
      const user = `user_${randomUUID().slice(0, 8)}`;
      await administer(`create role ${user} login password 'secret'`);
      await administer(`grant all on schema public to ${user}`, url.href);
      expect(
        await findsWith(Object.assign(url, { username: user, password: 'secret' }).href, look),
      ).toEqual(['Zanzibar']);
      expect(found).toEqual([1, 0]);
    });
  });
});
