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

/** The ids of the templates that were merged, the last one first. A repository may hold several projects. */
export const listTemplateCommits = (root: string) =>
  git(root, ['log', '--topo-order', `--grep=^${TRAILER}: `, '--format=%H'])
    .split('\n')
    .filter(Boolean);

/** The last template of the project in `root`, or nothing in a project that has none. */
export const findTemplateCommit = (root: string) =>
  listTemplateCommits(root).find(
    (id) => tryGit(root, ['cat-file', '-e', `${id}:./package.json`]).ok,
  );

/** Git is what makes removing and merging safe to undo, so everything has to be in it. */
export function assertCommitted(root: string) {
  const { ok, output } = tryGit(root, ['status', '--porcelain']);
  if (!ok) throw new Error('This folder is not a git repository. Run `git init` and commit first.');
  if (output)
    throw new Error(`There are uncommitted changes. Commit or stash them first:\n${output}`);
}

/** Through a shell, because on Windows these are .cmd files. `command` is never the user's text. */
export function packageManager(cwd: string, command: string, { quiet = false } = {}) {
  // What an outer npm or npx passes down would point this one at that one's folder.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_(config_(local_prefix|package|call|user_agent)|package_|lifecycle_)/i.test(name),
  );
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env: Object.fromEntries(inherited),
    shell: true,
    stdio: quiet ? 'pipe' : 'inherit',
  });
  if (status !== 0) throw new Error(`${command} failed in ${cwd}.\n${stderr?.toString() ?? ''}`);
  return stdout?.toString().trim() ?? '';
}

export const npm = (cwd: string, args: string, options?: { quiet: boolean }) =>
  packageManager(cwd, `npm ${args} --no-audit --no-fund`, options);
