import type { Compiler } from 'webpack';
import { isRspack } from './plugins';

const LARGE_APP_MODULES = 1000;
const SLOW_MS = 500;
/** The first few are slow in any app, while Node warms up. */
const SLOW_SAVES_IN_A_ROW = 10;

/** Mentions Rspack, once in a run, when saves stay slow in a large app. */
export function suggestRspack(compiler: Compiler) {
  if (isRspack(compiler)) return;
  let slowSaves = 0;
  let hasSuggested = false;

  compiler.hooks.done.tap('suggestRspack', ({ compilation, startTime, endTime }) => {
    // A start and an install are not saves.
    if (hasSuggested || !compiler.modifiedFiles?.size) return;
    const isSlow = compilation.modules.size >= LARGE_APP_MODULES && endTime - startTime > SLOW_MS;
    slowSaves = isSlow ? slowSaves + 1 : 0;
    if (slowSaves < SLOW_SAVES_IN_A_ROW) return;

    hasSuggested = true;
    console.log(
      `The last ${slowSaves} saves each took webpack over ${SLOW_MS} ms. Rspack is quicker in an app of this size: see "Rspack" in the manual's development.md.`,
    );
  });
}
