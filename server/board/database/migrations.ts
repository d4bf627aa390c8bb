import { Migrator, type ColumnDefinitionBuilder, type Kysely, type Migration } from 'kysely';
import { accountTables } from '../../accounts/tables';
import type { Engine as DatabaseEngine, Tables } from '../../database';
import { belongsTo, key, required, unique } from '../../database/columns';
import type { Schema } from './schema';
import { seed } from './seed';

/** @deprecated Import it from server/database. */
export type Engine = DatabaseEngine;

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
      .createTable('links')
      .addColumn('id', 'integer', id)
      .addColumn('topic', 'text', belongsTo('topics.slug'))
      .addColumn('author_id', 'integer', belongsTo('accounts.id'))
      .addColumn('url', 'text', required)
      .addColumn('description', 'text', required)
      .addColumn('fingerprint', 'text', unique)
      .addColumn('created_at', 'text', required),
    schema.createIndex('links_by_topic').on('links').columns(['topic', 'id']),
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

export const boardTables: Tables = {
  history: 'kysely_migration',
  needs: [accountTables],
  migrations,
  seed,
};

/** @deprecated `connectDatabase` from server/database migrates by itself. */
export async function migrate(db: Kysely<Schema>, engine: Engine) {
  for (const tables of [accountTables, boardTables]) {
    const provider = { getMigrations: () => Promise.resolve(tables.migrations(engine)) };
    const migrator = new Migrator({ db, provider, migrationTableName: tables.history });
    const { error } = await migrator.migrateToLatest();
    if (error) throw error as Error;
  }
}
