import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { DefinePlugin } from 'webpack';
import { SHELL_FILE, type SiteRoute } from '../../server/siteFile';
import type { Bundle } from '../build/bundle';
import { compile } from '../build/compile';
import { NEXT_BUILD } from '../build/output';
import { WORKER_FILE } from '../build/retiredWorker';
import { PUBLIC, ROOT } from '../paths';
import { chooseFiles, describeLeftOut } from './chooseFiles';
import type { WorkerSite } from './serviceWorker';

// React Router's own copy, so that the worker matches as the app does without carrying React.
const pathToRegexp = createRequire(createRequire(__filename).resolve('react-router'))(
  'path-to-regexp',
) as (path: string, keys: [], options: { end: boolean }) => RegExp;

const sized = (folder: string, names: readonly string[]) =>
  names.map((name) => ({ name, size: statSync(path.join(folder, name)).size }));

const isCode = (name: string) => /\.(js|css)$/.test(name);
// Such files are for other programs, and many hosts refuse them.
const isHidden = (name: string) => /(^|\/)\./.test(name);

function describeSite(bundle: Bundle, written: string[], routes: readonly SiteRoute[]): WorkerSite {
  const { stored, leftOut } = chooseFiles([
    ...sized(NEXT_BUILD, [...bundle.files.filter((name) => !isCode(name)), ...written]),
    ...sized(
      PUBLIC,
      bundle.publicFiles.filter((name) => !isHidden(name)),
    ),
  ]);
  if (leftOut.length > 0) console.log(describeLeftOut(leftOut));

  const names = stored.map(({ name }) => name);
  return {
    build: bundle.id,
    shell: SHELL_FILE,
    code: bundle.files.filter(isCode),
    assets: names.filter((name) => bundle.files.includes(name)),
    files: names.filter((name) => !bundle.files.includes(name)),
    leftOut: [
      ...leftOut.map(({ name }) => name),
      ...bundle.publicFiles.filter((name) => name.startsWith('.well-known/')),
    ],
    routes: routes.map((route) => pathToRegexp(route.path, [], { end: route.exact }).source),
  };
}

export async function writeWorker(bundle: Bundle, written: string[], routes: readonly SiteRoute[]) {
  await compile({
    mode: 'production',
    context: ROOT,
    target: ['webworker', 'es2022'],
    entry: path.join(__dirname, 'serviceWorker.ts'),
    output: { path: NEXT_BUILD, filename: WORKER_FILE },
    module: {
      rules: [
        {
          test: /\.ts$/,
          loader: 'swc-loader',
          options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
        },
      ],
    },
    plugins: [new DefinePlugin({ SITE: JSON.stringify(describeSite(bundle, written, routes)) })],
    // A few kilobytes, fetched in the background, and easier to debug as they are.
    optimization: { minimize: false },
  });
}
