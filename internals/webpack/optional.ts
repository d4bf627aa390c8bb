import type { LoaderContext, RuleSetUseItem } from 'webpack';
import { findPackage } from '../packages';

export const isInstalled = (spec: string) => Boolean(findPackage(spec.replace(/@\d+$/, '')));

export const installCommand = (packages: string[]) =>
  `npm install --save-dev ${packages.join(' ')}`;

/**
 * The loaders, if their packages are there. Otherwise a file that needs them fails with the command.
 * `packages` name the last major versions that run on Node 20.
 */
export function ifInstalled(packages: string[], loaders: RuleSetUseItem[]): RuleSetUseItem[] {
  return packages.every(isInstalled) ? loaders : [{ loader: __filename, options: { packages } }];
}

export default function missingPackagesLoader(this: LoaderContext<{ packages: string[] }>) {
  const command = installCommand(this.getOptions().packages);
  const error = new Error(`This file needs more packages. Run this, then start again:\n${command}`);
  throw Object.assign(error, { hideStack: true });
}
