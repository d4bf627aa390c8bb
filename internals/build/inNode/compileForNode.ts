import { mkdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { prerenderConfig } from '../../webpack/config';
import { compile } from '../compile';
import { WORK } from '../output';

const { resolve } = createRequire(__filename);

/** Compiles a part of the app so that Node can run it. Resolves to the bundle's folder. */
export async function compileForNode(entry: string, basePath: string) {
  mkdirSync(WORK, { recursive: true });
  const folder = path.join(realpathSync(WORK), path.parse(entry).name);

  const config = prerenderConfig(basePath, (base) => ({
    ...base,
    entry: { main: [path.join(__dirname, 'exposeModules.ts'), entry] },
    // Left to Node, so that the same bundle can also run with React's development warnings.
    externals: [
      ({ request = '' }, done) =>
        done(
          null,
          /^react(-dom)?(\/|$)/.test(request) ? `commonjs ${resolve(request)}` : undefined,
        ),
    ],
    resolve: { ...base.resolve, fallback: { 'styled-components': false } },
    output: { ...base.output, path: folder, clean: true, strictModuleErrorHandling: true },
    // Each module stays whole and keeps its file's name, so that a failure can name it.
    optimization: { ...base.optimization, concatenateModules: false, moduleIds: 'named' },
  }));
  await compile(config);
  return folder;
}
