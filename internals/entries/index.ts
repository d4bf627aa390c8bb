import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { readMigrated } from '../migrated';
import { moved } from '../migrated/moves';
import { ROOT } from '../paths';

/** All that the toolchain loads of a project's code. The manual's toolchain.md says what each one is for. */
export type Entry =
  | 'app/app.tsx'
  | 'app/beforePaint.ts'
  | 'app/brand.ts'
  | 'app/entry.prerender.tsx'
  | 'app/i18n.ts'
  | 'app/routes.ts'
  | 'app/shared/backEnd/index.ts'
  | 'server/entry.build.ts'
  | 'server/entry.development.ts';

export const entryFile = (name: Entry) => path.join(ROOT, moved(readMigrated()?.moved ?? {}, name));

/** The same, for an entry that no project can do without. */
export function neededEntry(name: Entry) {
  const file = entryFile(name);
  if (existsSync(file)) return file;
  throw new Error(
    `${path.relative(ROOT, file)} is missing. The toolchain needs it under that name: see "The entries" in the manual's toolchain.md.`,
  );
}

export const loadEntry = <Exports>(name: Entry) =>
  createRequire(__filename)(neededEntry(name)) as Exports;
