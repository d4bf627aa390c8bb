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

beforeEach(async () => {
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  app = newFolder();
  saveTree(app, oldApp('ferries'));
  write(app, 'node_modules/old/index.js', 'old');
  // Of these, git has no copy.
  write(app, '.gitignore', 'node_modules\n.vscode\npackage-lock.json');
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
  await migrate(app, OPTIONS);

  expect(await git('status', '--porcelain', '--branch')).toBe('## migrate-to-bedplate-2\n');
  expect(await git('rev-parse', 'trunk', 'HEAD~5')).toBe(trunk + trunk);
  expect(read(app, 'MIGRATION.md')).toContain('## What changed');
  expect(read(app, '.vscode/settings.json')).toBe('mine');
  expect(read(app, 'package.json')).toContain('"react-loadable": "5.5.0"');
  expect(readdirSync(app).join()).not.toContain('node_modules');
});
