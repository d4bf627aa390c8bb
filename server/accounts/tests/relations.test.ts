import { ENGINES } from './databases';
import { serveShop } from './shop';
import { createVisitor } from './visitor';

describe.each(ENGINES)('on %s', (_engine, newDatabase) => {
  let shop;
  beforeAll(async () => {
    shop = await serveShop(await newDatabase());
  });
  afterAll(() => shop.stop());

  describe('a relation', () => {
    it('comes with its row’s name in every answer, also where two refer to one resource', async () => {
      const { add, addInvoice, list, ask, customer } = await shop.signUp();
      const payer = await add('/customers', { name: 'Head office' });
      const named = {
        customerId: customer.id,
        customer: { id: customer.id, name: 'Harbour Bakery' },
        payer: { id: payer.id, name: 'Head office' },
      };
      const invoice = await addInvoice({ payerId: payer.id });
      expect(invoice).toMatchObject(named);
      expect((await list('/invoices')).items).toMatchObject([named]);
      expect(await list(`/invoices/${invoice.id}`)).toMatchObject(named);

      const { body } = await ask('PUT', `/invoices/${invoice.id}`, { ...invoice, payerId: null });
      expect(body).toMatchObject({ ...named, payerId: null, payer: null });
    });

    it('is refused alike for another user’s row and for one that does not exist', async () => {
      const [mine, theirs] = [await shop.signUp(), await shop.signUp()];
      const invoice = await mine.addInvoice();
      const answers = [];
      for (const customerId of [theirs.customer.id, 999_999, 2 ** 40, -1, 1.5]) {
        answers.push(await mine.ask('POST', '/invoices', { ...mine.draft, customerId }));
        answers.push(await mine.ask('PUT', `/invoices/${invoice.id}`, { ...invoice, customerId }));
      }
      const seen = new Set(answers.map(({ status, body }) => JSON.stringify([status, body])));
      expect([...seen].map((each) => JSON.parse(each))).toMatchObject([
        [422, { fields: { customerId: 'unknown' } }],
      ]);
      expect((await theirs.ask('DELETE', `/customers/${theirs.customer.id}`)).status).toBe(204);
    });

    it('shows no name of another user’s row, however it got into the table', async () => {
      const [mine, theirs] = [await shop.signUp(), await shop.signUp()];
      await mine.insert('invoices', [{ ...mine.draft, customerId: theirs.customer.id }]);
      expect((await mine.list('/invoices')).items).toMatchObject([{ customer: null }]);
    });

    it('keeps its parent from being deleted, and says by what', async () => {
      const { ask, add, addInvoice, customer } = await shop.signUp();
      const remove = () => ask('DELETE', `/customers/${customer.id}`);
      const invoice = await addInvoice();
      expect(await remove()).toMatchObject({
        status: 409,
        body: { code: 'in_use', usedBy: 'invoices' },
      });

      await ask('DELETE', `/invoices/${invoice.id}`);
      const branch = await add('/customers', { name: 'Branch', parentId: customer.id });
      expect(branch.parent.name).toBe('Harbour Bakery');
      expect((await remove()).body.usedBy).toBe('customers');

      await ask('DELETE', `/customers/${branch.id}`);
      expect((await remove()).status).toBe(204);
    });

    it('does not keep an account from being deleted', async () => {
      const { addInvoice, user } = await shop.signUp();
      await addInvoice();
      await shop.query((db) => db.deleteFrom('accounts').where('id', '=', user.id).execute());
      const left = (db) =>
        db.selectFrom('invoices').select('id').where('ownerId', '=', user.id).execute();
      expect(await shop.query(left)).toEqual([]);
    });
  });

  describe('a unique field', () => {
    const customer = { name: 'A', email: 'a@example.test' };

    it('lets one of several racing requests through, and tells the others at the field', async () => {
      const { ask } = await shop.signUp();
      const spellings = ['a@example.test', 'A@Example.test', ' a@example.test', 'a@example.test'];
      const answers = await Promise.all(
        spellings.map((email) => ask('POST', '/customers', { name: 'A', email })),
      );
      expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
      expect(answers.find(({ status }) => status === 409).body.fields).toEqual({ email: 'taken' });
    });

    it('holds for an edit, but not across users, for empty values or against a repeat', async () => {
      const [mine, theirs] = [await shop.signUp(), await shop.signUp()];
      await theirs.add('/customers', customer);
      const create = () => mine.ask('POST', '/customers', customer, { 'Idempotency-Key': 'k' });
      expect([(await create()).status, (await create()).status]).toEqual([201, 200]);
      expect(await mine.add('/customers', { name: 'No email either' })).toHaveProperty('id');

      const { body } = await mine.ask('PUT', `/customers/${mine.customer.id}`, {
        ...customer,
        version: 1,
      });
      expect(body.fields).toEqual({ email: 'taken' });
    });
  });

  describe('money, integers and moments', () => {
    it('come back exactly, and money is summed in cents', async () => {
      const { addInvoice, list } = await shop.signUp();
      for (const amount of [0.1, 0.2, 1.15, -0.45])
        expect(await addInvoice({ amount })).toMatchObject({ amount });
      expect(await list('/invoices/total')).toBe(1);

      const large = { amount: 9_999_999_999_999.99, copies: 999_999_999_999_999 };
      expect(await addInvoice({ ...large, sentAt: '2030-01-01T00:30:00+02:00' })).toMatchObject({
        ...large,
        sentAt: '2029-12-31T22:30:00.000Z',
      });
      const amounts = (await list('/invoices?sort=amount')).items.map(({ amount }) => amount);
      expect(amounts).toEqual([-0.45, 0.1, 0.2, 1.15, large.amount]);
    });
  });

  describe('hooks', () => {
    it('run an action on the user’s own row, and compute a column', async () => {
      const [mine, theirs] = [await shop.signUp(), await shop.signUp()];
      const { id, isOpen } = await mine.addInvoice();
      expect(isOpen).toBe(true);
      expect((await theirs.ask('POST', `/invoices/${id}/pay`)).status).toBe(404);
      const { body } = await mine.ask('POST', `/invoices/${id}/pay`);
      expect(body).toMatchObject({ status: 'paid', isOpen: false, version: 2 });
    });

    it('hold a rule across two fields against an action too, which is then undone as a whole', async () => {
      const { ask, list, addInvoice, customer } = await shop.signUp();
      expect((await addInvoice({ status: 'sent' })).fields).toEqual({ sentAt: 'required' });
      const { id } = await addInvoice();
      expect((await ask('POST', `/invoices/${id}/send`)).body.fields).toEqual({
        sentAt: 'required',
      });
      expect((await list(`/customers/${customer.id}`)).name).toBe('Harbour Bakery');
    });

    it('refuse a save and a deletion', async () => {
      const { ask, addInvoice } = await shop.signUp();
      const paid = await addInvoice({ status: 'paid' });
      const path = `/invoices/${paid.id}`;
      expect((await ask('PUT', path, { ...paid, amount: 6 })).body.fields).toEqual({
        amount: 'invalid',
      });
      expect((await ask('DELETE', path)).body.code).toBe('already_paid');
      expect((await ask('GET', path)).body).toEqual(paid);
    });

    it('add routes that visitors do not reach', async () => {
      expect((await createVisitor(shop.api).ask('GET', '/invoices/total')).status).toBe(401);
    });
  });
});
