// Runs what `bedplate migrate` kept of the app's webpack configuration, and takes its settings.
import { createRequire } from 'node:module';
import path from 'node:path';
import type {
  Configuration,
  DefinePlugin,
  EnvironmentPlugin,
  ExternalItem,
  ExternalItemFunctionData,
  ProvidePlugin,
  RuleSetRule,
} from 'webpack';
import { ROOT } from '../paths';
import { define, provide } from '../webpack/plugins';

export type Mode = 'development' | 'production';

type Definitions = DefinePlugin['definitions'];
type Plugin = NonNullable<Configuration['plugins']>[number];

function run(file: string, mode: Mode) {
  const { NODE_ENV } = process.env;
  // The old scripts set it, and the old code asks it for the mode.
  Reflect.set(process.env, 'NODE_ENV', mode);
  try {
    const loaded = createRequire(__filename)(path.join(ROOT, file)) as { default?: unknown };
    const exported = loaded.default ?? loaded;
    // As webpack calls a function, and as each mode's file calls the shared one.
    const call = exported as (options: object, flags: object) => unknown;
    const config =
      typeof exported === 'function' ? call({ mode, plugins: [] }, { mode }) : exported;
    if (config instanceof Promise)
      throw new Error('Export the configuration, not a promise of it.');
    return config as Configuration | Configuration[];
  } catch (error) {
    throw new Error(`${file}:\n${(error as Error).message}`, { cause: error });
  } finally {
    if (NODE_ENV === undefined) Reflect.deleteProperty(process.env, 'NODE_ENV');
    else Reflect.set(process.env, 'NODE_ENV', NODE_ENV);
  }
}

/** Name by name, so that a variable is compiled in only where the page reads it. */
function splitEnv(definitions: Definitions): Definitions {
  const entries = Object.entries(definitions).flatMap(([name, value]) => {
    if (/^process\.env\.(NODE_ENV|BASE_PATH)$/.test(name)) return [];
    const isJson = typeof value === 'string' && /^\{\s*["}]/.test(value);
    const isTable = isJson || typeof value === 'object';
    if (!isTable || !/^process(\.env)?$/.test(name)) return [[name, value] as const];
    const inner = Object.entries((isJson ? JSON.parse(value) : (value ?? {})) as object).map(
      ([key, item]: [string, unknown]) => [`${name}.${key}`, isJson ? JSON.stringify(item) : item],
    );
    return Object.entries(splitEnv(Object.fromEntries(inner) as Definitions));
  });
  return Object.fromEntries(entries);
}

function adaptPlugin(plugin: Plugin): Plugin {
  const kind = plugin && plugin.constructor.name;
  if (kind === 'ProvidePlugin') return provide((plugin as ProvidePlugin).definitions);
  if (kind === 'DefinePlugin') return define(splitEnv((plugin as DefinePlugin).definitions));
  if (kind !== 'EnvironmentPlugin') return plugin;

  // To webpack 5's, a variable that is not set is an error.
  const { keys, defaultValues } = plugin as EnvironmentPlugin;
  const values = keys.map((key) => [key, process.env[key] ?? defaultValues[key]] as const);
  return define(splitEnv({ 'process.env': JSON.stringify(Object.fromEntries(values)) }));
}

/** Up to webpack 4, such a function got the folder and the request one by one. */
function adaptExternal(external: ExternalItem): ExternalItem {
  if (typeof external !== 'function' || external.length < 3) return external;
  const call = external as (...values: unknown[]) => void;
  return ({ context, request }: ExternalItemFunctionData, done: unknown) =>
    call(context, request, done);
}

export function loadOldConfig(files: readonly string[], mode: Mode) {
  const configs = files.flatMap((file) => run(file, mode));
  const resolves = configs.flatMap(({ resolve }) => resolve ?? []);
  return {
    alias: Object.fromEntries(resolves.flatMap(({ alias = {} }) => Object.entries(alias))),
    extensions: resolves.flatMap(({ extensions = [] }) => extensions),
    modules: resolves.flatMap(({ modules = [] }) => modules),
    externals: configs.flatMap(({ externals }) => [externals ?? []].flat()).map(adaptExternal),
    plugins: configs.flatMap(({ plugins = [] }) => plugins).map(adaptPlugin),
    rules: configs.flatMap(({ module }) => module?.rules ?? []) as RuleSetRule[],
  };
}
