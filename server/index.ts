import { fork } from 'node:child_process';
import { runCommand } from './runCommand';
import { startServer } from './start';

const flags = process.argv.slice(2);

if (flags.includes('--dev')) {
  // Another way to say `bedplate dev`, which starts the server by itself.
  const args = ['dev', ...flags.filter((flag) => flag !== '--dev')];
  const child = fork(require.resolve('@bedplate/toolchain/bin.cjs'), args, { execArgv: [] });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
} else {
  runCommand(startServer);
}
