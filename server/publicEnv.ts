import path from 'node:path';
import { readEnvFiles } from './envFile';
import { ROOT } from './paths';

/** A name like this reaches the browser without being declared. */
export const isPublic = (name: string) => /^PUBLIC_\w+$/.test(name);

/** The PUBLIC_ settings. The environment wins over `.env.local`, and that over `.env`. */
export function loadPublicEnv(
  environment: Record<string, string | undefined> = process.env,
  envFile = path.join(ROOT, '.env'),
) {
  const values: Record<string, string> = {};
  for (const source of [environment, ...readEnvFiles(envFile, isPublic)]) {
    for (const [name, value] of Object.entries(source)) {
      if (isPublic(name) && value !== undefined) values[name] ??= value;
    }
  }
  return values;
}
