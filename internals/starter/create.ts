import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { version } from '../../package.json';
import { git, npm } from '../trim/commands';
import type { PartName } from '../trim/parts';
import {
  deriveProject,
  saveProject,
  templateMessage,
  toPackageName,
  withIdentity,
} from './template';

export function create(folder: string, without: readonly PartName[], install: boolean) {
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new Error(`${folder} is not an empty folder. Choose another name.`);
  }
  const name = toPackageName(path.basename(folder));
  const tree = deriveProject(name, without);

  try {
    saveProject(folder, tree);
    git(folder, ['-c', 'init.defaultBranch=main', 'init']);
    git(folder, ['add', '--all', '--force']);
    const message = templateMessage(`Create ${name}`, name, version);
    git(folder, ['commit', '--no-verify', '--message', message], withIdentity(folder));
  } catch (error) {
    // It was empty, and a second try needs it empty again.
    for (const child of existsSync(folder) ? readdirSync(folder) : []) {
      rmSync(path.join(folder, child), { recursive: true });
    }
    throw error;
  }

  if (install) npm(folder, 'install --include=dev');
  console.log(`\nCreated ${name} in ${folder}. Go there and run: npm start`);
}
