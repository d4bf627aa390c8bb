// `npm test`: check.mjs <npm scripts…> -- <Jest's arguments…>. All of them run side by side.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const words = process.argv.slice(2);
const split = words.includes('--') ? words.indexOf('--') : words.length;
const { stdout } = process;
const env =
  stdout.isTTY && !process.env.NO_COLOR ? { FORCE_COLOR: '1', ...process.env } : process.env;

// Through Node and not a shell, so that a pattern among the arguments stays as it was typed.
const jest = [fileURLToPath(import.meta.resolve('jest/bin/jest')), ...words.slice(split + 1)];
// Then it needs the terminal to itself.
const isWatching = jest.some((flag) => /^--watch(All)?$/.test(flag));
const checks = [...(isWatching ? [] : ['jest']), ...words.slice(0, split)];

const manager = /^(pnpm|yarn)\//.exec(process.env.npm_config_user_agent ?? '')?.[1] ?? 'npm';
const running = new Set(checks);
const seconds = () => `${Math.round(performance.now() / 1000)} s`;
const CLEAR_LINE = stdout.isTTY ? '\r\u001B[K' : '';

function showRunning() {
  if (running.size === 0) return;
  const line = `Running ${[...running].join(', ')}… ${seconds()}`;
  stdout.write(stdout.isTTY ? CLEAR_LINE + line.slice(0, stdout.columns - 1) : `${line}\n`);
}

/**
 * Prints the output in one piece, so that two checks never mix theirs.
 * @param {string} name
 */
async function run(name) {
  // A script through a shell, because on Windows npm is a .cmd file.
  const child =
    name === 'jest'
      ? spawn(process.execPath, jest, { env })
      : spawn(`${manager} run ${name}`, { env, shell: true });
  child.stdin.end();
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const [code] = await once(child, 'close');
  const hasPassed = code === 0;

  running.delete(name);
  const shown = !hasPassed || name === 'jest' ? output : '';
  stdout.write(`${CLEAR_LINE}${shown}${hasPassed ? '✓' : '✗'} ${name} (${seconds()})\n`);
  showRunning();
  return hasPassed ? [] : [name];
}

showRunning();
if (stdout.isTTY) setInterval(showRunning, 1000).unref();
const failed = (await Promise.all(checks.map(run))).flat();

if (failed.length > 0) {
  console.log(`\nFailed: ${failed.join(', ')}`);
  process.exitCode = 1;
} else if (isWatching) {
  process.exitCode = spawnSync(process.execPath, jest, { stdio: 'inherit' }).status ?? 1;
}
