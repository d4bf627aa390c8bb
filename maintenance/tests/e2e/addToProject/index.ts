import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { edit, read, write } from '../../projects';

/** The commands of docs/add-to-your-project.md, in one. */
export const PACKAGES = [
  ['sass@1', 'sass-loader@16', 'resolve-url-loader@5'],
  ['less@4', 'less-loader@12'],
  ['postcss-loader@8', 'tailwindcss@4', '@tailwindcss/postcss@4'],
  ['@svgr/webpack@8'],
  ['@mui/material@9', '@emotion/react@11', '@emotion/styled@11', 'styled-components@6'],
  ['@reduxjs/toolkit@2', 'redux-thunk@3'],
  ['@rspack/core@2', '@rspack/plugin-react-refresh@2'],
  ['msw@2', 'ky@1', 'nanoid@5'],
].flat();

// (func (export "double") (param i32) (result i32) (i32.add (local.get 0) (local.get 0)))
const WASM =
  '0061736d0100000001060160017f017f03020100070a0106646f75626c6500000a09010700200020006a0b';

/** Adds the files of this folder, which end in .txt so that this repository's checks pass them by. */
export function addFiles(project: string) {
  for (const name of readdirSync(__dirname, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.txt')) write(project, name.slice(0, -4), read(__dirname, name));
  }
  // A copy, since a link would not count as a package.
  cpSync(path.join(project, 'kit'), path.join(project, 'node_modules/kit'), { recursive: true });
  writeFileSync(path.join(project, 'app/containers/HomePage/B/double.wasm'), WASM, 'hex');

  write(project, '.env', 'PUBLIC_GREETING=shared\nPUBLIC_NUMBER=007\nSECRET=hunter2\n');
  write(project, '.env.local', 'PUBLIC_GREETING=local\n');
}

/** The lines that the page asks for in files of the template. */
export function addImports(project: string) {
  edit(project, 'app/app.tsx', /^/, "import './styles/tailwind.css';\nimport 'kit/kit.css';\n");
  const paths = '"*": ["./app/*"], "@/*": ["./app/*"]';
  edit(
    project,
    'tsconfig.json',
    '"include"',
    `"compilerOptions": { "paths": { ${paths} } },\n  "include"`,
  );
}
