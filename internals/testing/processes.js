// JavaScript, because Playwright compiles nothing that lies in a node_modules.
const { execFile, spawn } = require('node:child_process');
const { once } = require('node:events');
const { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync } = require('node:fs');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const ROOT = require('../projectRoot.cjs');

/**
 * @typedef {{ args?: string[], env?: Record<string, string>, cwd?: string, port?: number }} Options
 * @typedef {{ url: string, output: () => string, stop: (signal?: NodeJS.Signals) => Promise<void> }} Running
 */

/**
 * Runs a script to its end. Rejects, with its output, if it fails.
 * @param {string} script
 * @param {Options} options
 */
const runScript = (script, { args = [], env, cwd = ROOT } = {}) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', script, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });

/**
 * Starts a script that serves, on a free port, and waits until it prints its address.
 * @param {string} script
 * @param {Options} options
 * @returns {Promise<Running>}
 */
function startScript(script, { args = [], env, cwd = ROOT, port = 0 } = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', script, `--port=${port}`, ...args], {
    cwd,
    env: { ...process.env, HOST: 'localhost', DATABASE_URL: 'file::memory:', ...env },
  });
  const closed = once(child, 'close');
  let output = '';

  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    await closed;
  }

  return new Promise((resolve, reject) => {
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
function copyProject() {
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

module.exports = { runScript, startScript, copyProject };
