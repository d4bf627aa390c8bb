import { git } from '../../../internals/trim/commands';
import { readAt } from '../../history';

const STALE = 'server/apiProxy.ts';

/** The upgrade to 0.3 kept this file beside the folder that replaces it, and imports find the file first. */
export function dropStaleProxy(root: string, base: string): string[] {
  const content = readAt(root, ':0', STALE);
  if (!content) return [];

  const template = git(root, ['log', '-1', '--format=%H', '--diff-filter=AM', base, '--', STALE]);
  if (template === '' || !readAt(root, template, STALE)?.equals(content)) {
    return [`${STALE} hides the newer server/apiProxy/. Move your edits there, and delete it.`];
  }
  git(root, ['rm', '--quiet', '--', STALE]);
  return [];
}
