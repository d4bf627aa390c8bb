// Each bundler has its own copy of these plugins, and offers it as `compiler.webpack`.
import { createRequire } from 'node:module';
import type { Compiler, DefinePlugin, ProvidePlugin } from 'webpack';

export const define =
  (values: ConstructorParameters<typeof DefinePlugin>[0]) => (compiler: Compiler) =>
    new compiler.webpack.DefinePlugin(values).apply(compiler);

export const provide =
  (modules: ConstructorParameters<typeof ProvidePlugin>[0]) => (compiler: Compiler) =>
    new compiler.webpack.ProvidePlugin(modules).apply(compiler);

export const isRspack = (compiler: Compiler) => 'rspack' in compiler;

type Plugin = new (options: object) => { apply: (compiler: Compiler) => void };

export function reactRefresh(compiler: Compiler) {
  const load = createRequire(__filename);
  const exclude = [/node_modules/, /\?(raw|url)$/];
  const plugin = isRspack(compiler)
    ? new (
        load('@rspack/plugin-react-refresh') as { ReactRefreshRspackPlugin: Plugin }
      ).ReactRefreshRspackPlugin({ exclude, resourceQuery: { not: /^\?(raw|url)$/ } })
    : new (load('@pmmmwh/react-refresh-webpack-plugin') as Plugin)({ exclude, overlay: false });
  plugin.apply(compiler);
}

/** Has Chromium compile a script's functions while it downloads, and not one by one when they are called. */
export const compileEarly = (include: RegExp) => (compiler: Compiler) => {
  const { BannerPlugin, Compilation } = compiler.webpack;
  // After the minifier, which drops comments, and before the source maps.
  const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1;
  new BannerPlugin({ banner: '//# allFunctionsCalledOnLoad', raw: true, include, stage }).apply(
    compiler,
  );
};
