import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Manifest } from '../../internals/trim/manifest';
import { readTree, type Tree } from '../../internals/trim/tree';
import { gitList, readAt } from '../history';
import { manifestOf } from './base';
import { stage } from './conflicts';
import mergeJson from './mergeJson';
import { withCommands } from './secondRelease/scripts';

const LISTS = ['dependencies', 'devDependencies'] as const;

/** Each package once, so that Bedplate can move one to the other list while the user raises it. */
type Packages = Record<string, { range: string; list: (typeof LISTS)[number] }>;

const packagesOf = (manifest: Manifest): Packages =>
  Object.fromEntries(
    LISTS.toReversed().flatMap((list) =>
      Object.entries(manifest[list] ?? {}).map(([name, range]) => [name, { range, list }]),
    ),
  );

function save(root: string, manifest: Manifest, packages: Packages) {
  const sorted = Object.entries(packages).sort(([a], [b]) => a.localeCompare(b, 'en'));
  const lists = LISTS.map((name) => [
    name,
    Object.fromEntries(
      sorted.flatMap(([key, { range, list }]) => (list === name ? [[key, range]] : [])),
    ),
  ]);
  stage(
    root,
    'package.json',
    `${JSON.stringify({ ...manifest, ...Object.fromEntries(lists) }, null, 2)}\n`,
  );
}

const committedManifest = (root: string) =>
  manifestOf(new Map([['package.json', readAt(root, 'HEAD', 'package.json') ?? Buffer.alloc(0)]]));

/** Merges package.json key by key. Where both sides changed one, the user's stays, and is named. */
export function mergeManifest(root: string, base: Tree, template: Tree): string[] {
  const theirs = manifestOf(template);
  // The template was made from the user's choice of parts, so it has the last word on them.
  const ours = { ...committedManifest(root), bedplate: theirs.bedplate };
  const sides = [ours, manifestOf(base), theirs].map(withCommands);

  const notes: string[] = [];
  function keepOurs(own: unknown, other: unknown, keys: string[]) {
    if (own !== undefined && other !== undefined) {
      notes.push(
        `package.json: your ${keys.join('.')} stays. Bedplate's is now ${JSON.stringify(other)}.`,
      );
    }
    return own;
  }
  const rest = sides.map((side) => ({ ...side, dependencies: {}, devDependencies: {} }));
  save(
    root,
    mergeJson(rest, keepOurs) as Manifest,
    mergeJson(sides.map(packagesOf), keepOurs) as Packages,
  );
  return notes;
}

/** Keeps a package that Bedplate has dropped, or no longer installs in production, if the user's code needs it. */
export function keepUsedPackages(root: string, template: Tree): string[] {
  const manifest = manifestOf(readTree(root, ['package.json']));
  const [before, packages] = [packagesOf(committedManifest(root)), packagesOf(manifest)];
  const own = gitList(root, 'ls-files', '-z')
    .filter(
      (file) => /^(?!internals\/).*\.[cm]?[jt]sx?$/.test(file) && existsSync(path.join(root, file)),
    )
    .map((file) => ({ file, code: readFileSync(path.join(root, file), 'utf8') }))
    .filter(({ file, code }) => code !== template.get(file)?.toString());

  const notes = Object.entries(before).flatMap(([name, earlier]) => {
    const now = packages[name];
    if (now && (now.list === earlier.list || now.list === 'dependencies')) return [];
    const escaped = name.replace('@types/', '').replaceAll('.', '\\.');
    const use = new RegExp(
      `(from|import|require|resolve|extends:|loader:|Syntax:)[ (]*['"]${escaped}['"/]`,
    );
    const mayCount = now ? /^(server|app\/shared)\/(?!(.*\/)?tests\/)/ : /./;
    const user = own.find(({ file, code }) => mayCount.test(file) && use.test(code));
    if (!user) return [];
    packages[name] = { range: now?.range ?? earlier.range, list: earlier.list };
    return `package.json: ${name} stays in ${earlier.list}, because ${user.file} uses it.`;
  });
  save(root, manifest, packages);
  return notes;
}
