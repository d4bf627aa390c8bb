import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, renameSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { asideOf, putBack } from './branch';

export type Outcome =
  | { status: 'built' }
  | { status: 'skipped'; why: string }
  | { status: 'failed'; cause: string[]; errors: number };

/** webpack's first error without its stack, or else all that the build said. */
function findCause(output: string) {
  const [before = '', ...errors] = output.split(/^(?=ERROR\b)/m);
  const cause = (errors[0] ?? before)
    .split('\n')
    .filter((line) => !/^\s*$|^\s+at |^webpack .*compiled/.test(line));
  // After the first line of this error, webpack lists every place where it has looked.
  const end = cause.findIndex((line) => line.startsWith("resolve '"));
  return { cause: end < 0 ? cause : cause.slice(0, end), errors: errors.length || 1 };
}

/** Builds the app for production. A build that was there stays: a server may be serving it. */
export function tryBuild(root: string): Outcome {
  console.log('Building…');
  const earlier = ['build', 'sourcemaps'].map((name) => path.join(root, name)).filter(existsSync);
  for (const place of earlier) renameSync(place, asideOf(place));
  // Without a `postbuild` script, which may deploy.
  const { status, signal, stderr, error } = spawnSync('npm run build --ignore-scripts --silent', {
    cwd: root,
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  earlier.forEach(putBack);

  if (error) throw error;
  if (status === 0) return { status: 'built' };
  // On Ctrl+C, the build ends without a word.
  if (signal === 'SIGINT' || (!signal && !stderr)) throw new Error('The build was interrupted.');
  const output = stripVTControlCharacters(stderr || `The build was ended by ${signal}.`);
  return { status: 'failed', ...findCause(output.replaceAll(realpathSync(root), '.')) };
}
