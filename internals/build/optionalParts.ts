import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { entryFile } from '../entries';
import type { Settings } from '../entries/server';
import type { Bundle } from './bundle';
import type { Plan } from './pages';

/** The default export of each folder of the toolchain that a project may do without. */
export interface OptionalParts {
  prerender: (bundle: Bundle, settings: Settings) => Promise<Plan>;
  /** Resolves to the tags that pages need, or to nothing if the app has no use for a worker. */
  offline: (bundle: Bundle, plan: Plan) => Promise<string[] | undefined>;
}

export function optionalPart<Name extends keyof OptionalParts>(name: Name) {
  const file = path.join(__dirname, '..', name, 'index.ts');
  const needed = name === 'prerender' ? [file, entryFile('app/entry.prerender.tsx')] : [file];
  if (!needed.every(existsSync)) return undefined;
  return (createRequire(__filename)(file) as { default: OptionalParts[Name] }).default;
}
