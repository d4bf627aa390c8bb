// Customers and invoices, as the generator makes their APIs, with a hook of each kind.
import { Router } from 'express';
import { sql } from 'kysely';
import { createAccounts } from '..';
import * as fields from '../../../app/shared/fields';
import { fromCents } from '../../../app/shared/money';
import { ApiError } from '../../api/errors';
import { connectDatabase } from '../../database';
import { ownedRoutes } from '../owned/routes';
import { indexForSearch } from '../owned/searchIndex';
import { createOwnedTable, indexAsUnique, indexForSorting, indexRelation } from '../owned/table';
import { accountTables } from '../tables';
import { serve } from './serve';
import { createVisitor } from './visitor';

const { optional, reference } = fields;
const CUSTOMER = { path: '/customers', table: 'customers', title: 'name' };

const customers = {
  table: 'customers',
  rules: {
    name: fields.text(),
    email: optional(fields.unique(fields.email())),
    parentId: optional(reference(CUSTOMER)),
  },
  sortable: ['name', 'email'],
  searchable: ['name', 'email'],
  filterable: ['parentId'],
};

const invoices = {
  table: 'invoices',
  rules: {
    title: fields.text(),
    customerId: reference(CUSTOMER),
    payerId: optional(reference(CUSTOMER)),
    amount: fields.money(),
    copies: optional(fields.integer()),
    sentAt: optional(fields.datetime()),
    isUrgent: fields.boolean(),
    status: fields.oneOf(['draft', 'sent', 'paid']),
  },
  sortable: ['title', 'amount', 'copies', 'sentAt', 'isUrgent', 'status'],
  searchable: ['title'],
  filterable: ['customerId', 'payerId', 'isUrgent', 'status'],
  check: ({ status, sentAt }) =>
    status === 'sent' && !sentAt ? { sentAt: 'required' } : undefined,
};

const hooks = {
  beforeSave: ({ amount }, { old }) =>
    old?.status === 'paid' && amount !== old.amount ? { amount: 'invalid' } : undefined,
  beforeDelete({ status }) {
    if (status === 'paid') throw new ApiError(409, 'already_paid', 'A paid invoice stays.');
  },
  computed: { isOpen: ({ status }) => status !== 'paid' },
  actions: {
    pay: () => ({ status: 'paid' }),
    async send({ customerId }, { db }) {
      await db
        .updateTable('customers')
        .set({ name: 'Changed' })
        .where('id', '=', customerId)
        .execute();
      return { status: 'sent' };
    },
  },
  routes(router, withRows) {
    router.get('/total', async (_request, response) => {
      const { cents } = await withRows(response, (_rows, { db, userId }) =>
        db
          .selectFrom('invoices')
          .select(sql`sum(amount)`.as('cents'))
          .where('ownerId', '=', userId)
          .executeTakeFirst(),
      );
      response.json(fromCents(Number(cents)));
    });
  },
};

async function up(db, engine) {
  const toCustomer = (column) => column.references('customers.id');
  await createOwnedTable(db, engine, 'customers')
    .addColumn('name', 'text')
    .addColumn('email', 'text')
    .addColumn('parent_id', 'integer', toCustomer)
    .execute();
  await indexForSorting(db, engine, 'customers', { plain: ['id'], text: ['name', 'email'] });
  await indexAsUnique(db, 'customers', 'email');
  await indexForSearch(db, engine, 'customers');
  await createOwnedTable(db, engine, 'invoices')
    .addColumn('title', 'text')
    .addColumn('customer_id', 'integer', toCustomer)
    .addColumn('payer_id', 'integer', toCustomer)
    .addColumn('amount', 'bigint')
    .addColumn('copies', 'bigint')
    .addColumn('sent_at', 'text')
    .addColumn('is_urgent', 'integer')
    .addColumn('status', 'text')
    .execute();
  await indexRelation(db, 'invoices', 'customer_id');
  await indexForSearch(db, engine, 'invoices');
}

export const shopTables = {
  history: 'shop_migration',
  needs: [accountTables],
  migrations: (engine) => ({ '001': { up: (db) => up(db, engine) } }),
};

export async function serveShop(databaseUrl) {
  let query;
  async function createShop(context) {
    const database = await connectDatabase(context, shopTables);
    query = database.query;
    const router = Router()
      .use('/customers', ownedRoutes(query, customers))
      .use('/invoices', ownedRoutes(query, invoices, hooks));
    return { router, close: database.close };
  }
  const server = await serve(databaseUrl, { features: [createAccounts, createShop] });

  /** A new user, who has one customer. */
  async function signUp() {
    const visitor = await createVisitor(server.api).signUp();
    const { ask } = visitor;
    const add = async (path, values) => (await ask('POST', path, values)).body;
    const customer = await add('/customers', { name: 'Harbour Bakery' });
    const draft = { title: 'Bread', customerId: customer.id, amount: 5, status: 'draft' };
    return {
      ...visitor,
      customer,
      draft,
      add,
      addInvoice: (values) => add('/invoices', { ...draft, ...values }),
      list: async (path) => (await ask('GET', path)).body,
      download: (path) => fetch(server.api + path, { headers: { cookie: visitor.cookie } }),
      /** Past the API, as a seed does. */
      async insert(table, rows) {
        for (let first = 0; first < rows.length; first += 500) {
          const own = rows
            .slice(first, first + 500)
            .map((row) => ({ ...row, ownerId: visitor.user.id }));
          await query((db) => db.insertInto(table).values(own).execute());
        }
      },
    };
  }
  return { ...server, query, signUp };
}
