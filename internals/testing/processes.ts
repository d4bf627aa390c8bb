import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../paths';

export interface Running {
  url: string;
  output: () => string;
  stop: (signal?: NodeJS.Signals) => Promise<void>;
}

interface Options {
  args?: string[];
  env?: Record<string, string>;
  cwd?: string;
  port?: number;
}

/** Runs a script to its end. Rejects, with its output, if it fails. */
export const runScript = (script: string, { args = [], env, cwd = ROOT }: Options = {}) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', script, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });

/** Starts a script that serves, on a free port, and waits until it prints its address. */
export function startScript(
  script: string,
  { args = [], env, cwd = ROOT, port = 0 }: Options = {},
) {
  const child = spawn(process.execPath, ['--import', 'tsx', script, `--port=${port}`, ...args], {
    cwd,
    env: { ...process.env, HOST: 'localhost', DATABASE_URL: 'file::memory:', ...env },
  });
  const closed = once(child, 'close');
  let output = '';

  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    await closed;
  }

  return new Promise<Running>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        // Only the end is kept: a server under load logs a great deal.
        output = (output + String(chunk)).slice(-20_000);
        const url = /http:\/\/localhost:\d+/.exec(output)?.[0];
        if (url) resolve({ url, stop, output: () => output });
      });
    }
    void closed.then(() => reject(new Error(`${script} ended before it was ready:\n${output}`)));
  });
}

const NOT_COPIED = ['node_modules', '.git', '.env', 'build', 'coverage', 'data', 'test-results'];

/** A copy of the project to edit freely. It shares the installed packages, but not their cache. */
export function copyProject() {
  const copy = mkdtempSync(path.join(tmpdir(), 'project copy '));
  for (const name of readdirSync(ROOT)) {
    if (NOT_COPIED.includes(name)) continue;
    cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  }

  const modules = path.join(ROOT, 'node_modules');
  mkdirSync(path.join(copy, 'node_modules'));
  for (const name of readdirSync(modules)) {
    const [from, to] = [path.join(modules, name), path.join(copy, 'node_modules', name)];
    if (name === '.package-lock.json') cpSync(from, to);
    else if (name !== '.cache' && existsSync(from)) symlinkSync(from, to, 'junction');
  }
  return copy;
}
