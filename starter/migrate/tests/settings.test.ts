import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { ROOT } from '../../../internals/paths';
import { saveTree } from '../../../internals/trim/tree';
import { newFolder, read, removeFolders, run, write } from '../../../maintenance/tests/projects';
import { planMigration } from '../plan';
import { oldApp, unpack } from './oldApps';

const BUILD = `
const mode = process.argv[1];
const config = require('./bedplate.config.ts').default.webpack(
  {
    mode,
    entry: './app/probe.js',
    resolve: { extensions: ['.js'] },
    output: { filename: mode + '.js' },
    module: { rules: [{ test: /less$/, use: ['less-loader'] }] },
  },
  { isDevelopment: mode === 'development', target: 'browser' },
);
console.log(JSON.stringify(config.module.rules[0].use));
require('webpack')(config, (error, stats) => {
  if (error || stats.hasErrors()) throw error || new Error(stats.toString('errors-only'));
});`;

let app, plan;

beforeAll(() => {
  const scripts = { build: 'cross-env NODE_ENV=production STAGE=live webpack' };
  const files = oldApp('ferries', {
    ...Object.fromEntries(unpack('lighthouse')),
    'package.json': (text) => JSON.stringify({ ...JSON.parse(text), scripts }),
    'app/app.js': (text) => `import './probe'\n${text}`,
  });
  plan = planMigration(files, 'abc123');
  app = newFolder();
  // The shims for Node's modules are not installed here.
  plan.project.write(
    'bedplate.config.ts',
    plan.project.read('bedplate.config.ts').replace('nodeModules: true,', ''),
  );
  saveTree(app, plan.project.files);
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(app, 'node_modules'));
  // After the migration, so only code that runs with each build can know these.
  write(app, '.env', 'SIGNAL=three flashes\nPASSWORD=hunter2');
  write(app, 'tools/webpack/range.txt', '20 miles');
});

afterAll(removeFolders);

it.each([
  ['development', { lamp: 'dim', bell: 'ding', site: { api: 'http://api.test:4000' } }, 'day'],
  [
    'production',
    { lamp: 'bright', bell: 'toot', site: { api: 'https://api.example' }, COLOUR: 'red' },
    'night',
  ],
])(
  'computes the settings for %s when it builds',
  async (mode, expected, shift) => {
    const register = path.join(ROOT, 'internals/register.cjs');
    const output = await run(app, process.execPath, '-r', register, '-e', BUILD, mode);
    const [bundle, show] = [read(app, 'dist', `${mode}.js`), jest.fn()];
    runInNewContext(bundle, { show, tide: 'high', process: { env: {} } });

    expect(show.mock.lastCall[0]).toEqual({
      ...expected,
      ...{
        fog: '20 miles',
        tide: 'high',
        horn: 'toot',
        charts: 'ignored',
        SIGNAL: 'three flashes',
      },
      about: ['2.1.0', `${shift} keeper`, `${shift}.js`],
    });
    expect(output).toContain('"modifyVars":{"range":"20 miles"}');
    expect(bundle).not.toContain('hunter2');
  },
  120_000,
);

it('asks for no package for an external, keeps no old tool, and allows the configured host', () => {
  expect(plan.unlisted).toEqual([]);
  expect(read(app, 'package.json')).not.toContain('offline-plugin');
  expect(read(app, 'bedplate.config.ts')).toMatch(/connect-src.*http:\/\/api\.test:4000/);
  const report = String(plan.project.report);
  expect(report).toContain('new SizePlugin()');
  expect(report).not.toContain('site.dev.json');
});
