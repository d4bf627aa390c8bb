import { execFileSync } from 'node:child_process';
import { ROOT } from '../../internals/paths';

export const FIRST_RELEASE = '0650433';
export const SECOND_RELEASE = 'a9f4bec';

/** Writes the files of a release into `folder`. This needs the history, so no shallow clone. */
export function checkOut(release, folder) {
  const input = execFileSync('git', ['archive', release], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return folder;
}
