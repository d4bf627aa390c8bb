import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import webpack, { type Stats } from 'webpack';
import { embedSettings } from '../../server/html';
import { loadSettings } from '../../server/settings';
import { BUILD } from '../paths';
import createConfig from '../webpack/config';
import { runCommand } from './runCommand';

runCommand(async () => {
  const settings = loadSettings();
  const stats = await new Promise<Stats | undefined>((resolve, reject) => {
    webpack(createConfig('production'), (error, done) => (error ? reject(error) : resolve(done)));
  });
  if (stats?.hasErrors()) throw new Error(stats.toString('errors-only'));
  console.log(stats?.toString({ preset: 'errors-warnings', assets: true }));

  // A static host serves these as they are. The server writes its own over them.
  const index = path.join(BUILD, 'index.html');
  writeFileSync(index, embedSettings(readFileSync(index, 'utf8'), settings));
  console.log('Built into build/. Serve it with `npm run start:prod`.');
});
