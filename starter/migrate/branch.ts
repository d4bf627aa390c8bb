import { existsSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { git, tryGit } from '../../internals/trim/commands';

export function freeBranchName(root: string) {
  const taken = git(root, ['for-each-ref', '--format=%(refname:lstrip=2)/', 'refs/heads']).split(
    '\n',
  );
  for (let count = 1; ; count += 1) {
    const name = `migrate-to-bedplate${count > 1 ? `-${count}` : ''}`;
    if (!taken.some((branch) => branch.startsWith(`${name}/`))) return name;
  }
}

/** Without the hooks, which the old tools installed and which may no longer run. */
export const switchTo = (root: string, ...target: string[]) =>
  git(root, ['-c', 'core.hooksPath=/dev/null', 'checkout', '--quiet', ...target]);

const remove = (place: string) => rmSync(place, { recursive: true, force: true });

export const asideOf = (place: string) => `${place}.before-bedplate`;

/** Removes what is there now, and brings back what was set aside. */
export function putBack(place: string) {
  remove(place);
  if (existsSync(asideOf(place))) renameSync(asideOf(place), place);
}

/**
 * Runs `work` on a new branch at `commit`. If that fails, the repository is put back as it was.
 * `inTheWay` names what git ignores and `work` replaces.
 */
export function onNewBranch(
  root: string,
  branch: string,
  commit: string,
  inTheWay: readonly string[],
  work: () => void,
) {
  const before = git(root, ['branch', '--show-current']) || git(root, ['rev-parse', 'HEAD']);
  const hadHooks = tryGit(root, ['config', '--local', 'core.hooksPath']).ok;
  const cleared: string[] = [];

  // Ctrl+C then ends only the command that is running, and the failure is dealt with below.
  const wait = () => undefined;
  process.on('SIGINT', wait).on('SIGTERM', wait);
  try {
    for (const place of inTheWay.map((name) => path.join(root, name))) {
      if (existsSync(place)) renameSync(place, asideOf(place));
      cleared.push(place);
    }
    switchTo(root, '--no-overwrite-ignore', '-b', branch, commit);
    work();
  } catch (error) {
    if (git(root, ['branch', '--show-current']) === branch) switchTo(root, '--force', before, '--');
    tryGit(root, ['branch', '--delete', '--force', branch]);
    if (!hadHooks) tryGit(root, ['config', '--local', '--unset', 'core.hooksPath']);
    cleared.forEach(putBack);
    throw new Error(`${(error as Error).message}\nThe repository is as it was.`, { cause: error });
  } finally {
    process.off('SIGINT', wait).off('SIGTERM', wait);
  }
  cleared.map(asideOf).forEach(remove);
}
