import { createRequire } from 'node:module';
import type webpack from 'webpack';
import type { Configuration } from 'webpack';
import { loadConfig } from '../config';
import { createRspackCompiler } from './rspack';

const load = createRequire(__filename);

/** Loads only the bundler that `bedplate.config.ts` asks for. */
export function createCompiler(config: Configuration) {
  if (loadConfig().bundler === 'rspack') return createRspackCompiler(config);
  return (load('webpack') as typeof webpack)(config);
}
