import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { APP } from '../../internals/paths';
import { copyProject } from '../../internals/testing/processes';

/** A copy of the project whose `npm start` runs Vite, installed in a folder of its own. */
export function createViteCopy() {
  const copy = copyProject();
  const write = (name: string, text: string) => writeFileSync(path.join(copy, name), text);

  execSync('npm install --prefix vite --no-audit --no-fund vite@8 @vitejs/plugin-react@6', {
    cwd: copy,
    stdio: ['ignore', 'ignore', 'inherit'],
  });

  const names = readdirSync(APP).map((name) => path.parse(name).name);
  const alias = Object.fromEntries(names.map((name) => [name, path.join(copy, 'app', name)]));
  const config = {
    root: copy,
    resolve: { alias },
    define: { 'module.hot': 'undefined', 'process.env.BASE_PATH': '"/"' },
  };
  write(
    'vite/vite.config.mjs',
    `import react from '@vitejs/plugin-react';\nexport default { ...${JSON.stringify(config)}, plugins: [react()] };`,
  );
  write(
    'index.html',
    `<!doctype html><script id="settings" type="application/json">{"githubApiUrl":"http://localhost"}</script>
     <div id="app"></div><script type="module" src="/app/app.tsx"></script>`,
  );

  const manifest = JSON.parse(readFileSync(path.join(copy, 'package.json'), 'utf8')) as object;
  const start = 'node vite/node_modules/vite/bin/vite.js --config vite/vite.config.mjs';
  write('package.json', JSON.stringify({ ...manifest, scripts: { start } }));
  return copy;
}
