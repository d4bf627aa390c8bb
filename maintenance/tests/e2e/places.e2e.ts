// A created project, wherever a team keeps it and whatever installs it.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { startScript } from 'testing/processes';
import { laterRelease } from '../laterRelease';
import {
  addToPath,
  attempt,
  BEDPLATE,
  commit,
  edit,
  has,
  newFolder,
  read,
  removeFolders,
  run,
  write,
} from '../projects';

test.describe.configure({ mode: 'parallel', timeout: 900_000 });
test.afterAll(removeFolders);

const HOME = 'app/containers/HomePage/index.tsx';
const status = (folder) => run(folder, 'git', 'status', '--porcelain');

async function repositoryWith(files) {
  const repository = newFolder();
  for (const [name, text] of Object.entries({
    '.gitignore': 'node_modules\n*.tgz\nbuild\n',
    ...files,
  })) {
    write(repository, name, text);
  }
  await run(repository, 'git', 'init');
  await commit(repository);
  return repository;
}

async function whileDeveloping(project, page, work) {
  const server = await startScript('server/index.ts', { cwd: project, args: ['--dev'] });
  try {
    await page.goto(server.url);
    await expect(page.getByRole('heading', { name: 'Welcome' })).toBeVisible({ timeout: 120_000 });
    await work?.(server.url);
    await page.goto('about:blank');
  } finally {
    await server.stop();
  }
}

test('two projects join one repository, and each upgrades alone, also after a move', async () => {
  const repository = await repositoryWith({ 'notes.md': 'one\n' });
  write(repository, 'notes.md', 'two\n');
  await run(repository, 'git', 'add', 'notes.md');
  for (const name of ['apps/web', 'apps/admin'])
    await run(repository, ...BEDPLATE, 'create', name, '--no-install');

  expect(await status(repository)).toBe('M  notes.md\n');
  expect(
    ['.git', '.github', '.githooks'].filter((name) => has(repository, 'apps/web', name)),
  ).toEqual([]);
  await run(repository, 'git', 'mv', 'apps/web', 'site');
  // Git takes the other project's copy for this one, renamed.
  rmSync(path.join(repository, 'site/app/components/Toolbar/index.tsx'));
  await commit(repository);

  const { output } = await attempt(
    path.join(repository, 'site/app'),
    ...laterRelease(),
    'upgrade',
    '--no-install',
  );

  expect(read(repository, 'site/app/styles/tokens.css'), output).toContain('--text-small: 0.8rem');
  expect(await run(repository, 'git', 'diff', 'HEAD', '--name-only', '--', 'apps')).toBe('');
  expect(read(repository, 'apps/admin/app/components/Toolbar/index.tsx')).not.toContain('Later');
});

test('in an npm workspace, it takes source from outside its folder', async ({ page }) => {
  const repository = await repositoryWith({
    'package.json': '{\n  "private": true,\n  "workspaces": ["apps/*", "packages/*"]\n}\n',
    'packages/kit/package.json': '{ "name": "@shop/kit", "version": "1.0.0", "main": "index.tsx" }',
    'packages/kit/index.tsx':
      'export const Motto = ({ year }: { year: number }) => <p>Since {year}</p>;\n',
    'packages/kit/stock.ts': 'export const stock: number = 7;\n',
  });
  await run(repository, ...BEDPLATE, 'create', 'apps/web');
  const project = path.join(repository, 'apps/web');
  expect(await status(repository)).toBe('');
  expect([has(repository, 'package-lock.json'), has(project, 'package-lock.json')]).toEqual([
    true,
    false,
  ]);

  edit(project, HOME, /^/, "import { Motto } from '@shop/kit';\n");
  edit(project, HOME, '</ol>', '</ol><Motto year={1999} />');
  write(
    project,
    'server/ownRoutes.ts',
    `import { stock } from '@shop/kit/stock';
    import type { Express } from 'express';

    export default (app: Express, _: boolean) => app.get('/stock', (_, response) => response.json(stock));`,
  );
  await run(project, 'npm', 'run', 'format');
  await commit(repository);

  await run(project, ...laterRelease(), 'upgrade');
  expect(await status(repository)).toBe('');
  await run(project, 'npm', 'test');
  expect(await run(project, 'npm', 'run', 'test:e2e')).toMatch(/Later built.*1 passed/s);
  expect(read(project, 'build/index.html')).toContain('Since');

  await whileDeveloping(project, page, async (url) => {
    edit(repository, 'packages/kit/index.tsx', 'Since', 'Founded');
    await expect(page.getByText('Founded 1999')).toBeVisible();
    edit(repository, 'packages/kit/stock.ts', '7', '8');
    await expect(async () => expect(await (await fetch(`${url}/stock`)).json()).toBe(8)).toPass();
  });
});

const SHALLOW_TEST = `import { shallow } from 'testing/enzyme';

it('renders with enzyme', () => {
  expect(shallow(<p>a</p>).text()).toBe('a');
});
`;

for (const [spec, lock] of [
  ['pnpm@10', 'pnpm-lock.yaml'],
  ['yarn@1', 'yarn.lock'],
]) {
  const [tool] = spec.split('@');

  test(`one that ${tool} installs is left to it`, async ({ page }) => {
    const tools = newFolder();
    await run(tools, 'npm', 'install', '--prefix', tools, '--no-audit', spec);
    addToPath(path.join(tools, 'node_modules/.bin'));
    const project = path.join(newFolder(), 'shop');
    await run(tools, ...BEDPLATE, 'create', project, '--no-install');
    rmSync(path.join(project, 'package-lock.json'));
    expect((await attempt(project, tool, 'run', 'build')).output).toContain(`Run: ${tool} install`);

    if (tool === 'yarn') write(project, '.yarnrc', 'ignore-engines true\n');
    await run(project, tool, 'install');
    write(project, 'app/tests/shallow.test.tsx', SHALLOW_TEST);
    await commit(project);
    await run(project, ...laterRelease(), 'upgrade');

    // The linters' plugins and the types are at risk only where packages are kept apart.
    await run(project, tool, tool === 'pnpm' ? 'test' : 'jest');
    expect(await run(project, 'npm', 'run', 'build')).toMatch(/^(?!.*Warning).*Later built/s);
    await whileDeveloping(project, page);
    expect(
      [lock, 'package-lock.json', 'node_modules/.package-lock.json'].filter((name) =>
        has(project, name),
      ),
    ).toEqual([lock]);
    expect(await status(project)).toBe('');
  });
}

test("a colleague's clone installs by itself, ejects, and goes on upgrading", async () => {
  const original = path.join(newFolder(), 'shop');
  await run(newFolder(), ...BEDPLATE, 'create', original, '--no-install');
  const project = path.join(newFolder(), 'clone');
  await run(original, 'git', 'clone', '.', project);
  await run(project, 'npm', 'run', 'generate', '--', 'component', 'Badge');

  await run(project, 'npx', 'bedplate', 'eject');
  expect((await attempt(project, 'npx', 'bedplate', 'eject')).output).toContain('already');
  edit(project, 'internals/build/budget.ts', 'The home page needs', 'Our home page needs');
  await commit(project);
  expect(await run(project, 'git', 'ls-files', '.bedplate')).not.toContain('.tgz');

  await run(project, ...laterRelease(), 'upgrade');
  await run(project, 'npx', 'jest');
  expect(await run(project, 'npm', 'run', 'build')).toMatch(/Our home page needs.*Later built/s);
  expect(await status(project)).toBe('');
});
