import { exec } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { attributesOf } from '../../lessons/excerpts';
import { FENCE, readText } from '../../lessons/markdown';
import { ROOT } from '../../paths';
import { copyProject } from '../processes';

// The steps come from the page itself, so what is tested is what the reader is told to do.
test('the tutorial leads from the generator to a passing test', async () => {
  test.setTimeout(300_000);
  const tutorial = readText(path.join(ROOT, 'docs/lessons/tutorial.md'));
  const project = copyProject();
  let output = '';

  try {
    for (const [, , opening, code] of tutorial.matchAll(FENCE)) {
      const { to } = attributesOf(opening);
      if (to) writeFileSync(path.join(project, to), code);
      if (opening !== 'sh') continue;

      for (const command of code.trim().split('\n')) {
        const { stdout, stderr } = await promisify(exec)(command, { cwd: project }).catch(
          (error) => {
            throw new Error(`${error.message}\n${error.stdout}`);
          },
        );
        output += stdout + stderr;
      }
    }
    expect(output).toContain('1 passed');
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
});
