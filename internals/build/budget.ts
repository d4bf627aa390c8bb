import { statSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { version as reactVersion } from 'react';
import { BUILD } from '../paths';
import type { Bundle } from './bundle';

// The renderer of React 19 is that much larger than that of 18.
const FOR_REACT_19 = 15_000;

/** The JavaScript that the home page may need: the bytes of the .gz files that the build ships. */
export const BUDGET = 105_000 + (reactVersion.startsWith('18.') ? 0 : FOR_REACT_19);

export function checkBudget(bundle: Bundle, homeChunks: readonly string[]): string {
  const size = bundle
    .filesOf(['main', ...homeChunks])
    .filter((file) => file.endsWith('.js'))
    .map((file) => statSync(path.join(BUILD, `${file}.gz`)).size)
    .reduce((sum, bytes) => sum + bytes, gzipSync(bundle.beforePaint).length);

  const summary = `The home page needs ${size} bytes of gzipped JavaScript; the budget is ${BUDGET}.`;
  if (size > BUDGET) {
    throw new Error(
      `${summary}\nSee what is in it with \`npm run analyze\`, then load less at first, or raise BUDGET in internals/build/budget.ts.`,
    );
  }
  return summary;
}
