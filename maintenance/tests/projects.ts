import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { ROOT } from '../../internals/paths';
import { checkOut } from '../../starter/tests/releases';

// As from a terminal of the user's: nothing of the npm that runs these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|FORCE_COLOR|TEST_)/.test(name)),
);

/** Makes a program, such as pnpm, available to the commands below. */
export const addToPath = (folder: string) => void (env.PATH = folder + path.delimiter + env.PATH);

/** Runs a command that may fail. */
export const attempt = (cwd: string, command: string, ...args: string[]) =>
  new Promise<{ ok: boolean; output: string }>((resolve) => {
    execFile(command, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ ok: !error, output: stdout + stderr }),
    ).stdin?.end();
  });

/** Resolves to the command's output, and rejects with it if the command fails. */
export async function run(cwd: string, command: string, ...args: string[]) {
  const { ok, output } = await attempt(cwd, command, ...args);
  if (!ok) throw new Error(`${command} ${args.join(' ')} failed:\n${output.slice(-8000)}`);
  return output;
}

export const read = (...parts: string[]) => fs.readFileSync(path.join(...parts), 'utf8');

export const has = (...parts: string[]) => fs.existsSync(path.join(...parts));

export function write(folder: string, name: string, text: string) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
}

export function edit(folder: string, name: string, from: string | RegExp, to: string) {
  const text = read(folder, name);
  if (text.replace(from, to) === text) throw new Error(`${name} has no ${String(from)}.`);
  write(folder, name, text.replace(from, to));
}

export async function commit(folder: string) {
  await run(folder, 'git', 'add', '--all');
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  await run(folder, 'git', ...identity, 'commit', '--no-verify', '--message=Work');
}

const folders: string[] = [];

export function newFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'project with spaces ')));
  folders.push(folder);
  return folder;
}

/** For `afterAll`: removes what `newFolder` and `createProject` made. */
export function removeFolders() {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
}

/** This checkout's `bedplate` command. */
export const BEDPLATE = [process.execPath, path.join(ROOT, 'starter/bedplate.cjs')] as const;

/** Installs in seconds: npm starts from links to this checkout's packages, and prunes them. */
export async function installQuickly(project: string) {
  await run(project, 'cp', '-al', path.join(ROOT, 'node_modules'), '.').catch(() => {
    // Hard links cannot cross file systems. npm then does all of the work.
    fs.rmSync(path.join(project, 'node_modules'), { recursive: true, force: true });
  });
  for (const own of ['.cache', '.package-lock.json', '@bedplate', '.bin/bedplate']) {
    fs.rmSync(path.join(project, 'node_modules', own), { recursive: true, force: true });
  }
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
}

/** `bedplate create`, installed. Resolves to the project's folder. */
export async function createProject(name: string, ...flags: string[]) {
  const project = path.join(newFolder(), name);
  await run(ROOT, ...BEDPLATE, 'create', project, '--no-install', ...flags);
  await installQuickly(project);
  return project;
}

export const TSX = [process.execPath, '--import', 'tsx'] as const;

/** The `bedplate` command of an earlier release, which runs on this checkout's packages. */
export function bedplateOf(release: string) {
  const folder = checkOut(release, newFolder());
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  const tsx = path.join(ROOT, 'node_modules/tsx/dist/loader.mjs');
  return [
    process.execPath,
    '--import',
    tsx,
    path.join(folder, 'internals/starter/index.ts'),
  ] as const;
}

/** Sends a request as the page does, with the browser's cookies. Resolves to the answer. */
export async function post(page: Page, url: string, data = {}): Promise<unknown> {
  const session = await page.request.get(new URL('/api/session', url).href);
  const { csrfToken } = (await session.json()) as { csrfToken: string };
  const response = await page.request.post(url, { data, headers: { 'X-CSRF-Token': csrfToken } });
  if (!response.ok()) throw new Error(`${url}: ${response.status()} ${await response.text()}`);
  return response.json();
}
