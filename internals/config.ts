import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Configuration } from 'webpack';
import { z } from 'zod';
import { ROOT } from './paths';

export const CONFIG_FILE = 'bedplate.config.ts';

export interface WebpackContext {
  isDevelopment: boolean;
  /** `prerender` is the bundle that runs in Node during the build. */
  target: 'browser' | 'prerender';
}

export interface Config {
  /** Gzipped bytes of JavaScript that the home page may need. Without it, the build only reports. */
  budget?: number;
  /** Further sources by directive, such as `{ 'font-src': ['https://fonts.example'] }`. */
  contentSecurityPolicy?: Record<string, string[]>;
  webpack?: (config: Configuration, context: WebpackContext) => Configuration;
}

const schema = z.strictObject({
  budget: z.int().positive().optional(),
  contentSecurityPolicy: z.record(z.string(), z.array(z.string())).optional(),
  webpack: z.custom<Config['webpack']>((value) => typeof value === 'function').optional(),
}) satisfies z.ZodType<Config>;

export function loadConfig(file = path.join(ROOT, CONFIG_FILE)): Config {
  if (!existsSync(file)) return {};
  const exported = (createRequire(__filename)(file) as { default?: unknown }).default;
  const { data, error } = schema.safeParse(exported);
  if (error) throw new Error(`${CONFIG_FILE}:\n${z.prettifyError(error)}`);
  return data;
}
