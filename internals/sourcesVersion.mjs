import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import ROOT from './projectRoot.cjs';

const SKIPPED = /^(build|coverage|data|sourcemaps|test-results)$|(^|\/)(\.|(node_modules|tests)$)/;

/**
 * @param {string} root
 * @returns {string[]}
 */
const listSources = (root, folder = '') =>
  readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (SKIPPED.test(name)) return [];
    if (entry.isDirectory()) return listSources(root, name);
    return entry.isFile() && /\.([cm]?[jt]sx?|json)$/.test(name) ? [path.join(root, name)] : [];
  });

/** Changes with any file that another may import, and with the lock file. Not with a test. */
export default function sourcesVersion(root = ROOT) {
  const hash = createHash('sha1');
  for (const file of listSources(root)) hash.update(`${file} ${statSync(file).ctimeMs}\n`);
  return hash.digest('hex');
}
