import path from 'node:path';
import type { LoaderContext } from 'webpack';
import { onDemand } from '../onDemand';

/** Fails the build on a `process.env.X` that the browser will not have. */
export default function envLoader(this: LoaderContext<unknown>, source: string) {
  const unusual = source.replace(
    /(?<!\.)\bprocess\.env\.(PUBLIC_\w+|NODE_ENV|BASE_PATH|API_BASE_URL|API_COOKIES)\b/g,
    '',
  );
  if (!/\bprocess\b/.test(unusual) || !/\benv\b/.test(unusual)) return source;

  // On demand: TypeScript is slow to load.
  const { findEnvMistakes } = onDemand<typeof import('./envCheck')>(__filename, './envCheck');
  const file = path.relative(this.rootContext, this.resourcePath).replaceAll(path.sep, '/');
  for (const mistake of findEnvMistakes(file, source)) {
    this.emitError(Object.assign(new Error(mistake), { hideStack: true }));
  }
  return source;
}
