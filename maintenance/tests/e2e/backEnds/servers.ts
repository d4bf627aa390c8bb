import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import express from 'express';
import { ANY_PORT, listen } from '../../../../server/listen';
import { newFolder, run, write } from '../../projects';

const running = new Set<() => Promise<void>>();

/** Resolves once the program prints something that matches `ready`, whose group is its address. */
function serve([command, ...args], ready, options = {}) {
  const child = spawn(command, args, { ...options, detached: true });
  const closed = once(child, 'close');
  async function stop() {
    running.delete(stop);
    // The whole group, because npm does not pass a signal on to its script's children.
    if (child.exitCode === null) process.kill(-child.pid);
    await closed;
  }
  running.add(stop);

  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output = (output + chunk).slice(-20_000);
        const url = ready.exec(output)?.[1];
        if (url) resolve({ url, stop });
      });
    }
    void closed.then(() => reject(new Error(`${command} ended:\n${output}`)));
  });
}

export const stopAll = () => Promise.all([...running].map((stop) => stop()));

export const startProject = (cwd, settings) =>
  serve(['npm', 'start', '--', '--port=0'], /Ready at (\S+)\s/, {
    cwd,
    env: { ...process.env, API_PROXY: '', API_PROXY_PREFIX: '', API_BASE_URL: '', ...settings },
  });

export const startDjango = () =>
  serve(
    [
      '/usr/bin/python3',
      '-B',
      path.join(__dirname, 'django/serve.py'),
      path.join(newFolder(), 'db'),
      '0',
    ],
    /Ready at (\S+)\s/,
  );

/** From npm, into a folder of its own, so that no fork installs its packages. */
export async function startJsonServer(data) {
  const cwd = newFolder();
  write(cwd, 'package.json', '{}');
  write(cwd, 'db.json', JSON.stringify(data));
  await run(cwd, 'npm', 'install', '--no-audit', '--no-fund', 'json-server@0.17.4');

  // It cannot choose a free port itself.
  const probe = await listen(express(), ANY_PORT);
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const command = [
    'node_modules/.bin/json-server',
    'db.json',
    '--host=127.0.0.1',
    `--port=${port}`,
  ];
  return serve(command, /Home\s+(http:\S+)\s/, { cwd, env: { ...process.env, FORCE_COLOR: '0' } });
}
