import { statSync } from 'node:fs';
import path from 'node:path';
import type { Bundle } from '../build/bundle';
import { compile } from '../build/compile';
import { NEXT_BUILD } from '../build/output';
import { pathPattern } from '../build/pathPattern';
import { WORKER_FILE } from '../build/retiredWorker';
import { SHELL_FILE, type SiteRoute } from '../entries/server';
import { PUBLIC, ROOT } from '../paths';
import { define } from '../webpack/plugins';
import { chooseFiles, describeLeftOut } from './chooseFiles';
import type { WorkerSite } from './serviceWorker';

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
    routes: routes.map((route) => pathPattern(route).pattern.source),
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
          loader: require.resolve('swc-loader'),
          options: { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } },
        },
      ],
    },
    plugins: [define({ SITE: JSON.stringify(describeSite(bundle, written, routes)) })],
    // A few kilobytes, fetched in the background, and easier to debug as they are.
    optimization: { minimize: false },
  });
}
