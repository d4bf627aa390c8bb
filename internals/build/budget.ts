import { gzipSync } from 'node:zlib';
import { CONFIG_FILE, loadConfig } from '../config';
import type { Bundle } from './bundle';
import { readBuiltBytes } from './output';

/** Counts the bytes of the .gz files that the build ships. Without a budget, it only reports. */
export function checkBudget(bundle: Bundle, homeChunks: readonly string[]): string {
  const size = bundle
    .filesOf(['main', ...homeChunks])
    .filter((file) => file.endsWith('.js'))
    .map((file) => readBuiltBytes(`${file}.gz`).length)
    .reduce((sum, bytes) => sum + bytes, gzipSync(bundle.beforePaint).length);

  const needs = `The home page needs ${size} bytes of gzipped JavaScript`;
  const { budget } = loadConfig();
  if (budget === undefined) return `${needs}.`;

  const summary = `${needs}; the budget is ${budget}.`;
  if (size > budget) {
    throw new Error(
      `${summary}\nSee what is in it with \`npm run analyze\`, then load less at first, or raise \`budget\` in ${CONFIG_FILE}.`,
    );
  }
  return summary;
}
