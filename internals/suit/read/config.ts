import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { Draft } from '../../generators/draft';
import { Report } from '../report';
import { configFile } from '../schema';
import { readJson } from './json';

export interface Config {
  root: string;
  include: string[];
  showDescribeWarnings: boolean;
}

/** A path as the rest of this tool writes it: from the root, with forward slashes. */
export const fromRoot = (root: string, file: string) =>
  path.relative(root, path.resolve(root, file.replaceAll('\\', '/'))).replaceAll('\\', '/') || '.';

export const isWithin = (file: string, folder: string) =>
  folder === '.' || `${file}/`.startsWith(`${folder}/`);

export const isFolder = (root: string, folder: string) =>
  statSync(path.join(root, folder), { throwIfNoEntry: false })?.isDirectory() ?? false;

export const isSkipped = (name: string) => name === 'node_modules' || name === '.git';

export function readConfig(root: string): Config {
  const [draft, report] = [new Draft(root), new Report()];
  const file = ['.suitrc', '.suitrc.json'].find((name) => draft.read(name) !== undefined);
  const json = file ? readJson(draft, report, file, configFile) : undefined;

  const include = json?.value.include?.map((typed, index) => {
    const folder = fromRoot(root, typed);
    if (!isFolder(root, folder)) {
      const remedy = 'Name a folder, from the root of the project.';
      report.mistake(json.at('include', index), `There is no folder ${folder}.`, remedy);
    }
    return folder;
  });
  if (report.mistakes.length > 0) throw new Error(report.mistakes.join('\n'));
  return {
    root,
    include: include ?? ['app/containers'],
    showDescribeWarnings: json?.value.showDescribeWarnings ?? false,
  };
}

/** The folders at or below `folder` that have a suit.json, or code that was generated from one. */
export function findContainers(root: string, folder: string): string[] {
  if (!isFolder(root, folder)) return [];
  const entries = readdirSync(path.join(root, folder), { withFileTypes: true });
  const below = entries
    .filter((entry) => entry.isDirectory() && !isSkipped(entry.name))
    .flatMap(({ name }) => findContainers(root, path.posix.join(folder, name)));
  return entries.some(({ name }) => /^suit\.(json|lock)$/.test(name)) ? [folder, ...below] : below;
}
