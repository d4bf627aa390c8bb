// Of two equally specific rules the later one wins. If each page's file had its own copy of a shared
// component's rules, the copy that came with one page would override what another page had set.
import type { Compiler, Module } from 'webpack';
import { isRspack } from './plugins';

/** So a stylesheet that several lazy chunks import is sent once, ahead of them all. */
export const sharedStyles = {
  name: 'main',
  type: /^css/,
  chunks: 'async',
  minChunks: 2,
  enforce: true,
} as const;

/** Those follow the main chunk's own, each after the ones that were imported before it. */
export function sharedStylesLast(compiler: Compiler) {
  if (isRspack(compiler)) return;
  compiler.hooks.thisCompilation.tap('sharedStylesLast', (compilation) => {
    const { orderModules } = compiler.webpack.css.CssModulesPlugin.getCompilationHooks(compilation);
    const position = (module: Module) => compilation.moduleGraph.getPostOrderIndex(module) ?? 0;

    orderModules.tap('sharedStylesLast', (chunk, modules) =>
      chunk.name === 'main' ? modules.toSorted((a, b) => position(a) - position(b)) : undefined,
    );
  });
}
