import { exec } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { attributesOf } from '../../lessons/excerpts';
import { FENCE, readText } from '../../lessons/markdown';
import { ROOT } from '../../paths';
import { copyProject, startScript } from '../processes';
import { expect, test } from './fixtures';

let project;
let server;

test.beforeAll(async ({ github }) => {
  project = copyProject();
  const env = { GITHUB_API_URL: github.url };
  server = await startScript('server/index.ts', { args: ['--dev'], cwd: project, env });
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(project, { recursive: true, force: true });
});

async function run(command) {
  const { stdout, stderr } = await promisify(exec)(command, { cwd: project }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout + stderr;
}

async function openDice(page) {
  await page.goto(`${server.url}/dice`);
  await expect(page.getByRole('heading', { name: 'Dice' })).toBeVisible({ timeout: 90_000 });
}

// The steps come from the page itself, so what is tested is what the reader is told to do.
test('the tutorial leads to a passing test, and no step breaks the page', async ({ page }) => {
  test.setTimeout(600_000);
  const tutorial = readText(path.join(ROOT, 'docs/lessons/tutorial.md'));
  let output = '';

  for (const [, , opening, code] of tutorial.matchAll(FENCE)) {
    const { to } = attributesOf(opening);
    // The page is closed during each step, or a hot update would race with the next visit.
    await page.goto('about:blank');
    if (to) writeFileSync(path.join(project, to), code);
    for (const command of opening === 'sh' ? code.trim().split('\n') : []) {
      output += await run(command);
    }
    await openDice(page);
  }
  expect(output).toContain('1 passed');

  await page.getByRole('button', { name: 'How it works' }).click();
  await expect(page.getByRole('complementary')).toBeFocused();
  await page.getByRole('button', { name: 'Roll', exact: true }).click();
  await page.getByRole('button', { name: 'dice/ROLLED' }).click();
  await expect(page.getByRole('list', { name: 'Changes in state' })).toContainText('dice.rolls');
  await expect(page.getByRole('list', { name: 'Selectors that' })).toHaveText('selectScore');
});
