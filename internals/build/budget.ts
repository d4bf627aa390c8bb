import { gzipSync } from 'node:zlib';
import { readBuilt, type Bundle } from './bundle';

/** The JavaScript that the home page may need: bytes, gzipped at level 9, file by file. */
export const BUDGET = 105_000;

export const gzippedSize = (content: string | Buffer) => gzipSync(content, { level: 9 }).length;

export function checkBudget(bundle: Bundle, homeChunks: readonly string[]): string {
  const files = bundle.filesOf(['main', ...homeChunks]).filter((file) => file.endsWith('.js'));
  const scripts = [bundle.beforePaint, ...files.map(readBuilt)];
  const size = scripts.reduce((sum, script) => sum + gzippedSize(script), 0);

  const summary = `The home page needs ${size} bytes of gzipped JavaScript; the budget is ${BUDGET}.`;
  if (size > BUDGET) {
    throw new Error(
      `${summary}\nSee what is in it with \`npm run analyze\`, then load less at first, or raise BUDGET in internals/build/budget.ts.`,
    );
  }
  return summary;
}
