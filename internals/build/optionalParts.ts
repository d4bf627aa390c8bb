import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Settings } from '../../server/settings';
import type { Bundle } from './bundle';
import type { Plan } from './pages';

/** The default export of each folder in `internals/` that a project may delete. */
export interface OptionalParts {
  prerender: (bundle: Bundle, settings: Settings) => Promise<Plan>;
  /** Resolves to the tags that pages need, or to nothing if the app has no use for a worker. */
  offline: (bundle: Bundle, plan: Plan) => Promise<string[] | undefined>;
}

export function optionalPart<Name extends keyof OptionalParts>(name: Name) {
  const file = path.join(__dirname, '..', name, 'index.ts');
  if (!existsSync(file)) return undefined;
  return (createRequire(__filename)(file) as { default: OptionalParts[Name] }).default;
}
