import { connectDatabase, type Query as QueryOf } from '../../database';
import type { Log } from '../../log';
import { boardTables } from './migrations';
import type { Schema } from './schema';

export type Query = QueryOf<Schema>;

/** @deprecated Use `connectDatabase` from server/database. */
export const openDatabase = (databaseUrl: string, log: Log) =>
  connectDatabase<Schema>({ settings: { databaseUrl }, log }, boardTables);
