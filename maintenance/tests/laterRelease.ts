import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../internals/paths';
import { saveTree } from '../../internals/trim/tree';
import { readSource } from '../../starter/source';
import { edit, newFolder } from './projects';

/** The `bedplate` command of a later release, which changes a design token and the toolchain. */
export function laterRelease() {
  const folder = newFolder();
  saveTree(folder, readSource());
  edit(folder, 'app/styles/tokens.css', '--text-small: 0.875rem', '--text-small: 0.8rem');
  edit(folder, 'app/components/Toolbar/index.tsx', /^/, '// Later.\n');
  edit(folder, 'internals/scripts/build.ts', 'Built into', 'Later built into');
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  const register = path.join(folder, 'internals/register.cjs');
  return [process.execPath, '--require', register, path.join(folder, 'starter/index.ts')];
}
