import { Migrator, type ColumnDefinitionBuilder, type Kysely, type Migration } from 'kysely';
import type { Schema } from './schema';

export type Engine = 'sqlite' | 'postgres';

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const key = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();
const unique = (column: ColumnDefinitionBuilder) => column.notNull().unique();
const belongsTo = (parent: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(parent).onDelete('cascade');

async function createTables({ schema }: Kysely<unknown>, engine: Engine) {
  // Neither engine hands out a deleted row's id again, so a repeated DELETE hits nothing new.
  const id = (column: ColumnDefinitionBuilder) =>
    engine === 'sqlite' ? key(column).autoIncrement() : key(column).generatedAlwaysAsIdentity();

  const statements = [
    schema
      .createTable('topics')
      .addColumn('slug', 'text', key)
      .addColumn('name', 'text', required)
      .addColumn('description', 'text', required),
    schema
      .createTable('accounts')
      .addColumn('id', 'integer', id)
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
    schema
      .createTable('links')
      .addColumn('id', 'integer', id)
      .addColumn('topic', 'text', belongsTo('topics.slug'))
      .addColumn('author_id', 'integer', belongsTo('accounts.id'))
      .addColumn('url', 'text', required)
      .addColumn('description', 'text', required)
      .addColumn('fingerprint', 'text', unique)
      .addColumn('created_at', 'text', required),
    schema.createIndex('links_by_topic').on('links').columns(['topic', 'id']),
    schema.createIndex('sessions_by_expiry').on('sessions').column('expires_at'),
    schema.createIndex('attempts_by_expiry').on('attempts').column('expires_at'),
  ];
  for (const statement of statements) await statement.execute();
}

async function addTopics(db: Kysely<Schema>) {
  await db
    .insertInto('topics')
    .values([
      { slug: 'react', name: 'React', description: 'Components, hooks and rendering.' },
      { slug: 'redux', name: 'Redux', description: 'Stores, selectors and sagas.' },
      { slug: 'testing', name: 'Testing', description: 'From one function to a whole journey.' },
      { slug: 'typescript', name: 'TypeScript', description: 'Types that catch mistakes.' },
    ])
    .execute();
}

/** They run in the order of their names, once each. Add to the end; never edit a released one. */
const migrations = (engine: Engine): Record<string, Migration> => ({
  '001-tables': { up: (db: Kysely<unknown>) => createTables(db, engine) },
  '002-topics': { up: addTopics },
});

export async function migrate(db: Kysely<Schema>, engine: Engine) {
  const provider = { getMigrations: () => Promise.resolve(migrations(engine)) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error as Error;
}
