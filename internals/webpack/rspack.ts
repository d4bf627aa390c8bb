import { createRequire } from 'node:module';
import path from 'node:path';
import type { Compiler, Configuration } from 'webpack';
import { CONFIG_FILE } from '../config';
import { ROOT } from '../paths';
import { installCommand, isInstalled } from './optional';
import { sharedStyles } from './styleOrder';

const PACKAGES = ['@rspack/core@2', '@rspack/plugin-react-refresh@2'];

/** A project need not have the package, so its own types cannot be named. */
interface Rspack {
  rspack: (config: object) => Compiler;
  LightningCssMinimizerRspackPlugin: new (options: object) => object;
}

const load = createRequire(__filename);

const withoutPaths = {
  include: /[\\/]node_modules[\\/]/,
  resolve: { tsConfig: { configFile: path.join(__dirname, 'tsconfig.none.json') } },
};

function adaptCache({ cache }: Configuration) {
  if (typeof cache !== 'object' || cache.type !== 'filesystem') return cache;
  return {
    type: 'persistent',
    version: cache.version,
    buildDependencies: Object.values(cache.buildDependencies ?? {}).flat(),
    storage: { type: 'filesystem', directory: path.join(ROOT, 'node_modules/.cache/rspack') },
  };
}

/** Inside main's stylesheet, Rspack would put the shared rules first. So they get a file of their own. */
function adaptChunks({ optimization: { splitChunks } = {} }: Configuration) {
  if (!splitChunks || !splitChunks.cacheGroups?.sharedStyles) return splitChunks;
  const shared = { ...sharedStyles, name: 'shared' };
  return { ...splitChunks, cacheGroups: { ...splitChunks.cacheGroups, sharedStyles: shared } };
}

/** An imported file stays as it is. Rspack does not let `assetFilename` say so. */
function keepImportedFiles(compiler: Compiler) {
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS;
  compiler.hooks.thisCompilation.tap('keepImportedFiles', (compilation) => {
    compilation.hooks.processAssets.tap({ name: 'keepImportedFiles', stage }, () => {
      for (const { name, source, info } of compilation.getAssets()) {
        if (info.sourceFilename) compilation.updateAsset(name, source, { minimized: true });
      }
    });
  });
}

/** Such a plugin would fail deep inside, with no word of the cause. */
function refuseWebpacksOwn({ plugins = [] }: Configuration) {
  const webpack = load.cache[load.resolve('webpack')]?.exports as
    Record<string, unknown> | undefined;
  const own = plugins.find(
    (plugin) => plugin && webpack?.[plugin.constructor.name] === plugin.constructor,
  );
  if (!own) return;
  throw new Error(
    `${CONFIG_FILE}: with Rspack, take ${own.constructor.name} from the package @rspack/core, not from webpack.`,
  );
}

/** Rspack takes webpack's configuration and has its API. These are the keys that it spells otherwise. */
export function createRspackCompiler(config: Configuration) {
  if (!PACKAGES.every(isInstalled)) {
    throw new Error(`\`bundler: 'rspack'\` needs more packages. Run:\n${installCommand(PACKAGES)}`);
  }
  refuseWebpacksOwn(config);
  const { rspack, LightningCssMinimizerRspackPlugin: CssMinimizer } = load(
    '@rspack/core',
  ) as Rspack;
  // Without targets, it shortens stylesheets and does not translate them for older browsers.
  const minimizer = config.optimization?.minimizer?.map((one) =>
    one === '...' ? new CssMinimizer({ minimizerOptions: { targets: [] } }) : one,
  );

  return rspack({
    ...config,
    plugins: [
      ...(config.plugins ?? []),
      ...(config.mode === 'production' ? [keepImportedFiles] : []),
    ],
    cache: adaptCache(config),
    optimization: { ...config.optimization, minimizer, splitChunks: adaptChunks(config) },
    // Two pages may import two unrelated components in either order.
    ignoreWarnings: [...(config.ignoreWarnings ?? []), /Conflicting order between/],
    // Sass and Less do not see a rule's paths, so all files get them, and packages lose them again.
    resolve: { ...config.resolve, tsConfig: path.join(ROOT, 'tsconfig.json') },
    module: { ...config.module, rules: [withoutPaths, ...(config.module?.rules ?? [])] },
  });
}
