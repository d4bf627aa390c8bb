import type { Generated, Kysely, Selectable } from 'kysely';
import type { Role } from '../../app/shared/accounts/admin';
import type { Engine, Query, Tables } from '../database';
import { belongsTo, generatedId, key, required, unique } from '../database/columns';

/** The tables as the last migration leaves them. */
export interface AccountSchema {
  accounts: {
    id: Generated<number>;
    email: string;
    /** Empty until an invitation is accepted. */
    passwordHash: string;
    siteRole: Generated<Role>;
    disabledSince: string | null;
  };
  sessions: { tokenHash: string; accountId: number; expiresAt: string };
  passwordLinks: { tokenHash: string; accountId: number; expiresAt: string };
  attempts: { key: string; count: number; expiresAt: string };
}

export type Account = Selectable<AccountSchema['accounts']>;

export type AccountQuery = Query<AccountSchema>;

async function createTables({ schema }: Kysely<unknown>, engine: Engine) {
  const statements = [
    schema
      .createTable('accounts')
      .addColumn('id', 'integer', generatedId(engine))
      .addColumn('email', 'text', unique)
      .addColumn('password_hash', 'text', required),
    schema
      .createTable('sessions')
      .addColumn('token_hash', 'text', key)
      .addColumn('account_id', 'integer', belongsTo('accounts.id'))
      .addColumn('expires_at', 'text', required),
    schema
      .createTable('attempts')
      .addColumn('key', 'text', key)
      .addColumn('count', 'integer', required)
      .addColumn('expires_at', 'text', required),
    schema.createIndex('sessions_by_expiry').on('sessions').column('expires_at'),
    schema.createIndex('attempts_by_expiry').on('attempts').column('expires_at'),
  ];
  // A database from Bedplate 0.2 has these already, recorded in another history.
  for (const statement of statements) await statement.ifNotExists().execute();
}

/** Not `role` or `disabled`, which a product may have added to the table by itself. */
async function addRolesAndLinks({ schema }: Kysely<unknown>) {
  const accounts = schema.alterTable('accounts');
  const statements = [
    accounts.addColumn('site_role', 'text', (column) => required(column).defaultTo('user')),
    accounts.addColumn('disabled_since', 'text'),
    schema
      .createTable('password_links')
      .addColumn('token_hash', 'text', key)
      .addColumn('account_id', 'integer', belongsTo('accounts.id'))
      .addColumn('expires_at', 'text', required),
  ];
  for (const statement of statements) await statement.execute();
}

export const accountTables: Tables = {
  history: 'accounts_migration',
  migrations: (engine) => ({
    '001-tables': { up: (db: Kysely<unknown>) => createTables(db, engine) },
    '002-roles-and-links': { up: addRolesAndLinks },
  }),
};
