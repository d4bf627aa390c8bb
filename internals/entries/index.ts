import { createRequire } from 'node:module';
import path from 'node:path';
import { readMigrated } from '../migrated';
import { moved } from '../migrated/moves';
import { ROOT } from '../paths';

/** All that the toolchain loads of a project's code. docs/toolchain.md says what each one is for. */
export type Entry =
  | 'app/app.tsx'
  | 'app/beforePaint.ts'
  | 'app/brand.ts'
  | 'app/entry.prerender.tsx'
  | 'app/i18n.ts'
  | 'app/routes.ts'
  | 'server/entry.build.ts'
  | 'server/entry.development.ts';

export const entryFile = (name: Entry) => path.join(ROOT, moved(readMigrated()?.moved ?? {}, name));

export const loadEntry = <Exports>(name: Entry) =>
  createRequire(__filename)(entryFile(name)) as Exports;
