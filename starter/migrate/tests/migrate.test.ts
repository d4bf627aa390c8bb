import { readdirSync } from 'node:fs';
import { migrate } from '..';
import * as commands from '../../../internals/trim/commands';
import { saveTree } from '../../../internals/trim/tree';
import {
  commit,
  newFolder,
  read,
  removeFolders,
  run,
  write,
} from '../../../maintenance/tests/projects';
import { oldApp } from './oldApps';

// Neither the registry nor an install is needed to see what happens to the repository.
jest.mock('../packages/resolve', () => ({
  resolvePackages({ files }) {
    files.set('package-lock.json', Buffer.from('{}'));
    return () => undefined;
  },
}));
jest.mock('../../../internals/trim/commands', () => ({
  ...jest.requireActual('../../../internals/trim/commands'),
  npm: jest.fn(),
}));

const OPTIONS = { dryRun: false, yes: true, install: true };
let app;

const git = (...args) => run(app, 'git', ...args);
const state = async () => [
  await git('status', '--porcelain', '--branch', '--ignored'),
  await git('for-each-ref'),
  read(app, 'package-lock.json'),
  await git('config', '--local', '--list'),
  readdirSync(app, { recursive: true })
    .filter((name) => !name.startsWith('.git'))
    .sort(),
];

/** The next install brings a toolchain whose build runs this code. */
const buildWith = (code) =>
  commands.npm.mockImplementationOnce(() =>
    saveTree(
      app,
      new Map([['node_modules/.bin/bedplate', Buffer.from(`#!/usr/bin/env node\n${code}`)]]),
    ),
  );

beforeEach(async () => {
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  app = newFolder();
  saveTree(app, oldApp('ferries'));
  write(app, 'node_modules/old/index.js', 'old');
  // Of these, git has no copy.
  write(app, '.gitignore', 'node_modules\nbuild\n.vscode\npackage-lock.json');
  write(app, '.vscode/settings.json', 'mine');
  write(
    app,
    'package-lock.json',
    '{ "dependencies": { "react-loadable": { "version": "5.5.0" } } }',
  );
  await git('init', '--initial-branch=trunk');
  await commit(app);
});

afterAll(removeFolders);

it('changes nothing in a dry run, with uncommitted work, or when the install fails', async () => {
  const before = await state();
  await migrate(app, { ...OPTIONS, dryRun: true });
  expect(console.log).toHaveBeenLastCalledWith(expect.stringContaining('## To look at'));
  expect(await state()).toEqual(before);

  commands.npm.mockImplementationOnce(() => {
    write(app, 'node_modules/half/index.js', 'new');
    write(app, 'package-lock.json', 'half');
    commands.git(app, ['config', 'core.hooksPath', '.githooks']);
    throw new Error('The disk is full.');
  });
  await expect(migrate(app, OPTIONS)).rejects.toThrow('full.\nThe repository is as it was.');
  expect(await state()).toEqual(before);

  write(app, 'app/draft.js', '');
  await expect(migrate(app, OPTIONS)).rejects.toThrow(/uncommitted.*app\/draft\.js/s);
});

it('works on a new branch, on top of the history', async () => {
  await git('branch', 'migrate-to-bedplate');
  const trunk = await git('rev-parse', 'trunk');
  buildWith('');
  await migrate(app, OPTIONS);

  expect(await git('status', '--porcelain', '--branch')).toBe('## migrate-to-bedplate-2\n');
  expect(await git('rev-parse', 'trunk', 'HEAD~5')).toBe(trunk + trunk);
  expect(read(app, 'MIGRATION.md')).toMatch(/^# .*\n\n\*\*The app builds.*\n\n## What changed/);
  expect(read(app, '.vscode/settings.json')).toBe('mine');
  expect(read(app, 'package.json')).toContain('"react-loadable": "5.5.0"');
  expect(readdirSync(app).join()).not.toContain('before-bedplate');
  expect(readdirSync(`${app}/node_modules`)).toEqual(['.bin']);
});

it('fails with a build that fails, and keeps the branch, the report and the old build', async () => {
  write(app, 'build/index.html', 'live');
  buildWith(`console.error('A warning\\nERROR in ./app/a.js\\nNo such thing\\n\\nERROR in ./app/b.js');
    require('fs').mkdirSync('build');
    process.exit(1);`);

  await expect(migrate(app, OPTIONS)).rejects.toThrow(/build fails:\nERROR in \.\/app\/a\.js/);
  expect(await git('status', '--porcelain', '--branch')).toBe('## migrate-to-bedplate\n');
  expect(read(app, 'MIGRATION.md')).toMatch(
    /^# .*\n\n\*\*The build fails.*first of 2 errors.*\n\n```text\nERROR in \.\/app\/a\.js\nNo such thing\n```/,
  );
  expect(read(app, 'build/index.html')).toBe('live');
});

it('says that it has not built what it has not installed', async () => {
  await migrate(app, { ...OPTIONS, install: false });
  expect(read(app, 'MIGRATION.md')).toMatch(/^# .*\n\n\*\*The app was not built.*npm install/);
  expect(console.log).toHaveBeenLastCalledWith(expect.stringContaining('not built'));
});
