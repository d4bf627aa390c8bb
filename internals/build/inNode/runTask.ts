import { fork } from 'node:child_process';
import path from 'node:path';
import { ROOT, TOOLCHAIN } from '../../paths';

export type Outcome<Result = unknown> = { result: Result } | { error: string };

/**
 * Calls a file's default export in a process of its own. The app's code can then neither change the
 * build's globals nor keep it waiting with a timer, and it gets the time zone that `env` gives it.
 */
export function runTask<Task extends (input: never) => Promise<unknown>>(
  file: string,
  input: Parameters<Task>[0],
  env: Record<string, string>,
) {
  const child = fork(path.join(__dirname, 'taskProcess.ts'), [file], {
    cwd: ROOT,
    execArgv: ['--require', path.join(TOOLCHAIN, 'register.cjs')],
    env: { ...process.env, ...env },
  });
  child.send({ input });

  return new Promise<Awaited<ReturnType<Task>>>((resolve, reject) => {
    child.once('message', (outcome: Outcome<Awaited<ReturnType<Task>>>) => {
      if ('error' in outcome) reject(new Error(outcome.error));
      else resolve(outcome.result);
    });
    child.once('error', reject);
    child.once('close', () => reject(new Error(`The app's code ended ${path.basename(file)}.`)));
  });
}
