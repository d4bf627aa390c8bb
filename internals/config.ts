import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Configuration } from 'webpack';
import { z } from 'zod';
import decodeText from './decodeText';
import { ROOT } from './paths';

export const CONFIG_FILE = 'bedplate.config.ts';

const DIRECTIVES = [
  'base-uri',
  'child-src',
  'connect-src',
  'default-src',
  'fenced-frame-src',
  'font-src',
  'form-action',
  'frame-ancestors',
  'frame-src',
  'img-src',
  'manifest-src',
  'media-src',
  'object-src',
  'report-to',
  'report-uri',
  'require-trusted-types-for',
  'sandbox',
  'script-src',
  'script-src-attr',
  'script-src-elem',
  'style-src',
  'style-src-attr',
  'style-src-elem',
  'trusted-types',
  'upgrade-insecure-requests',
  'worker-src',
] as const;

export interface WebpackContext {
  isDevelopment: boolean;
  /** `prerender` is the bundle that runs in Node during the build. */
  target: 'browser' | 'prerender';
}

export interface Config {
  /** Rspack is faster in development, and has to be installed first. The default is webpack. */
  bundler?: 'webpack' | 'rspack';
  /** Gzipped bytes of JavaScript that the home page may need. Without it, the build only reports. */
  budget?: number;
  /** Further sources by directive, such as `{ 'font-src': ['https://fonts.example'] }`. */
  contentSecurityPolicy?: Partial<Record<(typeof DIRECTIVES)[number], string[]>>;
  /** Returns the configuration to use. It is called for each bundle, and for development. */
  webpack?: (config: Configuration, context: WebpackContext) => Configuration;
}

// Without its quotes, a browser takes a keyword for the name of a host.
const KEYWORD = /^(self|none|strict-dynamic|report-sample|(wasm-)?unsafe-\w+|(nonce|sha\d+)-.*)$/;

const source = z
  .string()
  .regex(
    /^[!-+\--:<-~]+$/,
    'Write one source to a string, in ASCII, with no space, comma or semicolon',
  )
  .refine((text) => !KEYWORD.test(text), {
    error: ({ input }) => `A keyword needs quotes of its own: "'${String(input)}'"`,
  });

const sources = Object.fromEntries(DIRECTIVES.map((name) => [name, z.array(source).optional()]));

const schema = z.strictObject({
  bundler: z.enum(['webpack', 'rspack']).optional(),
  budget: z.int().positive().optional(),
  contentSecurityPolicy: z.strictObject(sources).optional(),
  webpack: z
    .custom<Config['webpack']>((value) => typeof value === 'function', 'Expected a function')
    .optional(),
});

function evaluate(file: string) {
  const load = (name: string) => (createRequire(file)(name) as { default?: unknown }).default;
  const bytes = readFileSync(file);
  if (!bytes.includes(0)) return load(file);

  // tsx reads no UTF-16. The copy lies beside the file, so that its imports resolve.
  const copy = path.join(path.dirname(file), `.bedplate.${process.pid}.ts`);
  writeFileSync(copy, decodeText(bytes));
  try {
    return load(copy);
  } finally {
    rmSync(copy);
  }
}

type Loaded = Omit<Config, 'contentSecurityPolicy'> & {
  contentSecurityPolicy?: Record<string, string[]>;
};

export function loadConfig(file = path.join(ROOT, CONFIG_FILE)): Loaded {
  if (!existsSync(file)) return {};
  try {
    const exported = evaluate(file);
    if (!exported) throw new Error('It has no default export. Write `export default { … }`.');
    const { data, error } = schema.safeParse(exported);
    if (error) throw new Error(z.prettifyError(error));
    return data as Loaded;
  } catch (error) {
    const message = (error as Partial<Error>).message ?? String(error);
    throw new Error(`${CONFIG_FILE}:\n${message}`, { cause: error });
  }
}

/** Passes a finished webpack configuration through the product's `webpack` function. */
export function customise(config: Configuration, context: WebpackContext, own = loadConfig()) {
  if (!own.webpack) return config;
  const result = own.webpack(config, context) as Configuration | undefined;
  if (!result?.entry) {
    throw new Error(
      `${CONFIG_FILE}:\n\`webpack\` must return the whole configuration, and cannot be async. End it with \`return config\`.`,
    );
  }
  return result;
}

/** The product's configuration files, and the files of its own that they import. */
export function configFiles(root = ROOT) {
  const file = path.join(root, CONFIG_FILE);
  loadConfig(file);
  const imported = Object.keys(createRequire(file).cache).filter(
    (loaded) => !/^(\.\.|app|internals|node_modules|server)[\\/]/.test(path.relative(root, loaded)),
  );
  const configs = readdirSync(root)
    .filter((name) => /^(bedplate\.config\.ts$|postcss\.config\.|\.postcssrc)/.test(name))
    .map((name) => path.join(root, name));
  return [...new Set([...configs, ...imported])].filter(existsSync);
}

/** Changes whenever one of those does. */
export function configVersion(root = ROOT) {
  const hash = createHash('sha256');
  for (const name of configFiles(root)) hash.update(readFileSync(name));
  return hash.digest('hex');
}
