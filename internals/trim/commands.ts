import { spawnSync } from 'node:child_process';

/** Commits that hold nothing but Bedplate's own files say so, and are the bases of later merges. */
export const TRAILER = 'Bedplate-Template';

export function tryGit(cwd: string, args: readonly string[], env: NodeJS.ProcessEnv = {}) {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw new Error('This needs git, which is not installed or not on PATH.');
  return { ok: status === 0, output: stdout.trimEnd(), problem: stderr.trim() };
}

export function git(cwd: string, args: readonly string[], env?: NodeJS.ProcessEnv): string {
  const { ok, output, problem } = tryGit(cwd, args, env);
  if (!ok) throw new Error(`git ${args.join(' ')} failed: ${problem}`);
  return output;
}

/** The id of the last template that was merged, or nothing in a project that has none. */
export const findTemplateCommit = (root: string) =>
  git(root, ['log', '-1', '--topo-order', `--grep=^${TRAILER}: `, '--format=%H']);

/** Git is what makes removing and merging safe to undo, so everything has to be in it. */
export function assertCommitted(root: string) {
  const { ok, output } = tryGit(root, ['status', '--porcelain']);
  if (!ok) throw new Error('This folder is not a git repository. Run `git init` and commit first.');
  if (output)
    throw new Error(`There are uncommitted changes. Commit or stash them first:\n${output}`);
}

/** Through a shell, because on Windows npm is a .cmd file. `args` is never the user's text. */
export function npm(cwd: string, args: string, { quiet = false } = {}) {
  // What an outer npm or npx passes down would point this one at that one's folder.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_prefix|package|call)|package_|lifecycle_)/i.test(name),
  );
  const { status, stderr } = spawnSync(`npm ${args} --no-audit --no-fund`, {
    cwd,
    env: Object.fromEntries(inherited),
    shell: true,
    stdio: quiet ? 'pipe' : 'inherit',
  });
  if (status !== 0) throw new Error(`npm ${args} failed in ${cwd}.\n${stderr?.toString() ?? ''}`);
}

/** Drops what package.json no longer needs from the lock file. No version changes. */
export const pruneLock = (root: string) =>
  npm(root, 'install --package-lock-only --prefer-offline --ignore-scripts', { quiet: true });
