import { createRequire } from 'node:module';
import type { Moves } from './moves';

/** What package.json records under `bedplate.migrated`. */
export interface Migrated {
  moved: Moves;
  /** Files of which the app has its own. */
  kept: string[];
}

/** The one switch for all that the toolchain does otherwise in an app from react-boilerplate. */
export const readMigrated = createRequire(__filename)('./record.cjs') as (
  root?: string,
) => Migrated | undefined;
