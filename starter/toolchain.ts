import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { createTar, parseTar } from 'nanotar';
import { PACKAGE } from '../internals/paths';
import { EJECTED, tarballOf, type Manifest } from '../internals/trim/manifest';
import { removeMarked } from '../internals/trim/markers';
import { belongsTo, PARTS } from '../internals/trim/parts';
import { readJson, writeJson, type Tree } from '../internals/trim/tree';
import { readSource } from './source';

/** What goes into the package, and so is no file of a project's own. */
export const IN_PACKAGE = /^(internals\/|docs\/|CHANGELOG\.md$)/;

export const MANUAL = `node_modules/${PACKAGE}/docs`;
export const CHANGELOG = `node_modules/${PACKAGE}/CHANGELOG.md`;

/** The package, which is the same for every project: internals/ without its tests, the manual and the changelog. */
export function toolchainFiles(): Tree {
  const files: Tree = new Map();
  for (const [file, content] of readSource()) {
    if (file !== 'LICENSE' && !IN_PACKAGE.test(file)) continue;
    if (belongsTo(file, PARTS.maintenance.paths)) continue;
    const kept = file.endsWith('.md')
      ? removeMarked(file, content.toString(), ['maintenance'])
      : content;
    files.set(file.replace(/^internals\//, ''), Buffer.from(kept));
  }
  return files;
}

/** The name holds a hash, since a package manager takes a file that it has seen before from its cache. */
function pack(files: Tree) {
  const entries = [...files].map(([file, data]) => ({
    name: `package/${file}`,
    data,
    attrs: { mode: file === 'bin.cjs' ? '755' : '644', mtime: Date.UTC(2000, 0) },
  }));
  const tar = createTar(entries);
  const hash = createHash('sha256').update(tar).digest('hex').slice(0, 8);
  const { version } = readJson<Manifest>(files, 'package.json');
  // An archive ends in two empty blocks. nanotar has them only by chance, and pnpm needs them.
  const bytes = gzipSync(Buffer.concat([tar, Buffer.alloc(1024)]), { level: 9 });
  return { file: `.bedplate/toolchain-${version}-${hash}.tgz`, bytes };
}

export const unpack = (tarball: Buffer): Tree =>
  new Map(
    parseTar(new Uint8Array(gunzipSync(tarball))).map(({ name, data = new Uint8Array() }) => [
      name.replace(/^package\//, ''),
      Buffer.from(data),
    ]),
  );

function dependOn(tree: Tree, place: string) {
  const manifest = readJson<Manifest>(tree, 'package.json');
  const devDependencies = { ...manifest.devDependencies, [PACKAGE]: place };
  writeJson(tree, 'package.json', { ...manifest, devDependencies });
  return tree;
}

/** The project with the toolchain's source in internals/, as `bedplate eject` leaves it. */
export function withSource(project: Tree, files = toolchainFiles()): Tree {
  const tree = new Map(project);
  tree.delete(tarballOf(readJson<Manifest>(tree, 'package.json')) ?? '');
  for (const [file, content] of files) tree.set(`internals/${file}`, content);
  return dependOn(tree, EJECTED);
}

/**
 * The project with the toolchain as one file. `earlier` finds a file that the project has had: another
 * zlib may pack the same content into other bytes, which would look like a change.
 */
export function withPackage(project: Tree, earlier?: (file: string) => Buffer | undefined): Tree {
  const { file, bytes } = pack(toolchainFiles());
  return dependOn(new Map(project).set(file, earlier?.(file) ?? bytes), `file:${file}`);
}
