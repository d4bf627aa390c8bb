import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import decodeText from '../decodeText';
import { npm, packageManager } from './commands';

export interface Installation {
  tool: 'npm' | 'pnpm' | 'yarn';
  /** Where the lock file lies: the project's folder, or the root of its workspace. */
  root: string;
}

const has = (folder: string, name: string) => existsSync(path.join(folder, name));

function findUp(folder: string, name: string): string | undefined {
  if (has(folder, name)) return folder;
  return folder === path.dirname(folder) ? undefined : findUp(path.dirname(folder), name);
}

function toolAt(root: string): Installation['tool'] {
  const manifest = path.join(root, 'package.json');
  const text = existsSync(manifest) ? decodeText(readFileSync(manifest)) : '';
  const named = /"packageManager":\s*"(\w+)@/.exec(text)?.[1];
  if (named === 'pnpm' || has(root, 'pnpm-lock.yaml') || has(root, 'pnpm-workspace.yaml'))
    return 'pnpm';
  return named === 'yarn' || has(root, 'yarn.lock') ? 'yarn' : 'npm';
}

/** What installs the project in `folder`, and from where. The folder needs its package.json. */
export function findInstallation(folder: string): Installation {
  const above = path.dirname(folder);
  const isAlone = has(folder, 'pnpm-lock.yaml') || !findUp(above, 'package.json');
  // npm knows the patterns of `workspaces`, which Yarn's are too.
  const root = isAlone
    ? folder
    : (findUp(above, 'pnpm-workspace.yaml') ?? npm(folder, 'prefix', { quiet: true }));
  return { tool: toolAt(root), root };
}

const INSTALL = {
  // In CI, pnpm would refuse to change its lock file. No package here needs its install script.
  pnpm: 'pnpm install --no-frozen-lockfile --config.strict-dep-builds=false',
  yarn: 'yarn install',
};

export const install = ({ tool, root }: Installation) =>
  tool === 'npm' ? npm(root, 'install --include=dev') : packageManager(root, INSTALL[tool]);

/** Brings npm's lock file in line with package.json. Another tool does so when it installs. */
export function pruneLock({ tool, root }: Installation) {
  if (tool !== 'npm') return;
  npm(root, 'install --package-lock-only --prefer-offline --ignore-scripts', { quiet: true });
}
