import type { ColumnDefinitionBuilder as Column } from 'kysely';
import type { Engine } from './types';

export const required = (column: Column) => column.notNull();
export const key = (column: Column) => column.notNull().primaryKey();
export const unique = (column: Column) => column.notNull().unique();

/** The row is deleted with its parent, such as 'accounts.id'. */
export const belongsTo = (parent: string) => (column: Column) =>
  column.notNull().references(parent).onDelete('cascade');

/** Neither engine hands out a deleted row's id again, so a repeated DELETE hits nothing new. */
export const generatedId = (engine: Engine) => (column: Column) =>
  engine === 'sqlite' ? key(column).autoIncrement() : key(column).generatedAlwaysAsIdentity();
