import type { Descriptions } from './layOut';
import { folderIn } from './npm';
import type { Packages } from './types';

/**
 * Old lock files lack what npm now wants to know of a package, such as its peers, commands and checksum.
 * So npm locks each source once, under a made-up name. As optional: one that is gone is left out.
 */
export function describe(
  sources: readonly string[],
  lockFor: (manifest: object) => Packages,
): Descriptions {
  const names = sources.map((source, index) => [`locked-${index}`, source] as const);
  const packages =
    names.length > 0 ? lockFor({ optionalDependencies: Object.fromEntries(names) }) : {};

  const descriptions = new Map<string, Packages>();
  for (const [name, source] of names) {
    const folder = folderIn('', name);
    const entry = packages[folder];
    if (!entry?.version) continue;
    const bundled = Object.entries(packages)
      .filter(
        ([at, { inBundle }]) => at.startsWith(`${folder}/`) && (inBundle ?? entry.hasShrinkwrap),
      )
      .map(([at, inner]) => [at.slice(folder.length), inner] as const);
    descriptions.set(source, { '': entry, ...Object.fromEntries(bundled) });
  }
  return descriptions;
}
