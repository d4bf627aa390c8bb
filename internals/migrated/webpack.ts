import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Options as SwcOptions } from '@swc/core';
import { parse } from 'dotenv';
import type { Configuration, ExternalItemFunctionData, RuleSetRule } from 'webpack';
import type { WebpackContext } from '../config';
import decodeText from '../decodeText';
import { entryFile } from '../entries';
import { APP, ROOT } from '../paths';
import { define, provide } from '../webpack/plugins';
import { loadOldConfig, type Mode } from './oldConfig';

type Definitions = Record<string, string | number | boolean | undefined>;

interface OldMode {
  files?: string[];
  env?: Record<string, string>;
}

/** What the app's old webpack configuration said. The manual's migration.md explains each key. */
export interface Options {
  entry: string;
  development?: OldMode;
  production?: OldMode;
  loadsEnvFiles?: boolean;
  alias?: Record<string, string>;
  extensions?: string[];
  roots?: string[];
  env?: string[];
  define?: (isDevelopment: boolean) => Definitions;
  provide?: Record<string, string | string[]>;
  externals?: Record<string, string>;
  nodeModules?: boolean;
  immutableRouter?: boolean;
  files?: string[];
  less?: Record<string, unknown>;
  sass?: Record<string, unknown>;
  cssModules?: RuleSetRule[];
  rules?: RuleSetRule[];
}

const load = createRequire(__filename);
const { asBabelDid } = load('./swc.cjs') as { asBabelDid: (options: SwcOptions) => SwcOptions };

/** Messages stay text, parsed in the browser, and `process.env` may be asked for any name. */
const UNWANTED_LOADER = /((messages|catalogue|env)Loader|intl.loader)\.ts$/;

/** Newer loaders want the compiler's options under one key, and older ones took them directly. */
function compilerOptions(name: 'less' | 'sass', plain: object | undefined, rules: RuleSetRule[]) {
  const computed = rules
    .filter(({ loader }) => loader === `${name}-loader`)
    .map((at) => at.options);
  const all = [plain, ...computed].flatMap((options) => [
    options,
    Reflect.get(Object(options) as object, `${name}Options`) as unknown,
  ]);
  const entries = all.flatMap((options) => Object.entries(options ?? {}));
  return Object.fromEntries(
    entries.filter(([key]) => !/^(\w+Options|implementation|sourceMap)$/.test(key)),
  );
}

function adaptLoader(use: unknown, { less, sass = {} }: Options): unknown[] {
  const item = (typeof use === 'string' ? { loader: use } : use) as RuleSetRule | false;
  if (!item || UNWANTED_LOADER.test(item.loader ?? '')) return [];
  const { data, prependData = data, additionalData = prependData, includePaths, ...rest } = sass;
  const options = item.options as object | undefined;
  const changed: Record<string, () => object> = {
    'swc-loader': () => asBabelDid(options as SwcOptions),
    'less-loader': () => ({ ...options, lessOptions: { math: 'always', ...less } }),
    'sass-loader': () => ({
      ...options,
      ...(additionalData ? { additionalData } : {}),
      warnRuleAsWarning: false,
      sassOptions: { logger: { warn() {} }, loadPaths: [APP, includePaths ?? []].flat(), ...rest },
    }),
  };
  return [{ ...item, options: changed[item.loader ?? '']?.() ?? options }];
}

function adaptRules(rules: RuleSetRule['rules'] = [], options: Options): RuleSetRule[] {
  return rules.flatMap((rule) => {
    if (!rule || UNWANTED_LOADER.test(rule.loader ?? '')) return [];
    const use = Array.isArray(rule.use) && rule.use.flatMap((at) => adaptLoader(at, options));
    return {
      ...rule,
      ...(use && { use: use as RuleSetRule['use'] }),
      ...(rule.rules && { rules: adaptRules(rule.rules, options) }),
    };
  });
}

/** A stylesheet's `url(/fonts/a.woff)` was left for the server to answer. */
const keepRootUrls = ({ dependencyType, request = '' }: ExternalItemFunctionData) =>
  Promise.resolve(
    dependencyType === 'url' && request.startsWith('/') ? `asset ${request}` : undefined,
  );

/** The environment wins, then the first file. */
function loadEnvFiles(mode: string) {
  for (const name of ['.env.local', `.env.${mode}`, '.env'].map((at) => path.join(ROOT, at))) {
    const values = existsSync(name) ? parse(decodeText(readFileSync(name))) : {};
    for (const [key, value] of Object.entries(values)) process.env[key] ??= value;
  }
}

/** The development server also compiles the routes, as for production. It keeps to its own settings. */
let mode: Mode | undefined;

function runOldConfig(options: Options, isDevelopment: boolean) {
  mode ??= isDevelopment ? 'development' : 'production';
  const { files = [], env = {} } = options[mode] ?? {};
  for (const [key, value] of Object.entries(env)) process.env[key] ??= value;
  // dotenv replaces no value, so a configuration that chooses its own files goes first.
  if (!options.loadsEnvFiles) loadEnvFiles(mode);
  const old = loadOldConfig(files, mode);
  loadEnvFiles(mode);
  return old;
}

/** webpack 4 supplied Node's modules and globals to whatever asked for them. */
function nodeShims() {
  const fallback = load('node-stdlib-browser') as Record<string, string>;
  const globals = {
    process: load.resolve('process/browser.js'),
    Buffer: [String(fallback.buffer), 'Buffer'],
    setImmediate: [load.resolve('timers-browserify'), 'setImmediate'],
    regeneratorRuntime: load.resolve('regenerator-runtime'),
  };
  return { fallback, globals };
}

/** Bedplate's configuration, made to build code that was written for react-boilerplate's. */
export function forOldCode(config: Configuration, context: WebpackContext, options: Options) {
  const { alias = {}, env = [], files = [], cssModules = [], rules = [], roots = [] } = options;
  const old = runOldConfig(options, context.isDevelopment);
  const compilers = {
    less: compilerOptions('less', options.less, old.rules),
    sass: compilerOptions('sass', options.sass, old.rules),
  };
  const shims = options.nodeModules ? nodeShims() : undefined;

  const aliases: Record<string, string | false | string[]> = {};
  for (const [name, target] of Object.entries(config.resolve?.alias ?? {})) {
    const isRouter = options.immutableRouter && name.startsWith('connected-react-router');
    if (!isRouter && !name.startsWith('@formatjs')) aliases[name] = target as string;
  }
  for (const [name, target] of Object.entries(alias)) {
    aliases[name] = target.startsWith('.') ? path.join(ROOT, target) : target;
  }
  const entry = (value: unknown) =>
    value === entryFile('app/app.tsx') ? path.join(ROOT, options.entry) : value;
  const isForeign = (rule: RuleSetRule) => ({ type: 'javascript/auto', ...rule });

  return {
    ...config,
    entry: JSON.parse(JSON.stringify(config.entry), (_, value) => entry(value)) as string,
    // webpack's cache would not notice that these have come out otherwise.
    cache:
      typeof config.cache === 'object' && config.cache.type === 'filesystem'
        ? { ...config.cache, version: JSON.stringify([config.cache.version, old.alias, compilers]) }
        : config.cache,
    // Nothing can be done about a library's.
    ignoreWarnings: [...(config.ignoreWarnings ?? []), { module: /node_modules/ }],
    externals: [
      config.externals ?? [],
      options.externals ?? [],
      old.externals,
      keepRootUrls,
    ].flat(),
    // Also in the bundle for Node, where a plain external would be a module's name.
    externalsType: config.externalsType ?? 'var',
    resolve: {
      ...config.resolve,
      alias: { ...aliases, ...old.alias },
      extensions: [
        ...(config.resolve?.extensions ?? []),
        ...(options.extensions ?? []),
        ...old.extensions,
      ],
      modules: [
        'node_modules',
        APP,
        ...roots.map((folder) => path.join(ROOT, folder)),
        ...old.modules,
      ],
      fallback: shims?.fallback,
    },
    module: {
      ...config.module,
      rules: [
        ...adaptRules(config.module?.rules as RuleSetRule[], { ...options, ...compilers }),
        // An import of something that a module does not export was undefined, and no more.
        { test: /\.m?js$|\.[jt]sx?$/, parser: { exportsPresence: false } },
        { test: /\.m?js$/, resolve: { fullySpecified: false } },
        { test: /\.html$/, type: 'asset/source' },
        { test: new RegExp(`\\.(${['eot', ...files].join('|')})$`, 'i'), type: 'asset/resource' },
        ...cssModules.map((rule) => ({ ...rule, type: 'css/module' })),
        ...[...rules, ...old.rules.filter(({ test }) => test)].map(isForeign),
      ],
    },
    plugins: [
      ...(config.plugins ?? []),
      provide({ ...shims?.globals, ...options.provide }),
      ...old.plugins,
      define({
        ...Object.fromEntries(
          env.map((name) => [`process.env.${name}`, JSON.stringify(process.env[name])]),
        ),
        ...options.define?.(context.isDevelopment),
      }),
    ],
  } satisfies Configuration;
}
