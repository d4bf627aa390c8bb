import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { scratchFolder } from '../../testing/scratch';

const CHECK = path.join(__dirname, '../check.mjs');

// Each ends only when the other has begun.
const meet = (own, other) =>
  `node -e "fs.writeFileSync('${own}', ''); setInterval(() => fs.existsSync('${other}') && process.exit(), 10)"`;

function check(...args) {
  const scripts = { a: meet('a', 'b'), b: meet('b', 'a'), bad: 'echo the cause && exit 3' };
  const cwd = scratchFolder({
    'package.json': JSON.stringify({ scripts, jest: { transform: {} } }),
    'one.test.js': "it('a (good) $one', () => {}); it('fails', () => expect(1).toBe(2));",
  });
  return spawnSync(process.execPath, [CHECK, ...args], { cwd, encoding: 'utf8', timeout: 100_000 });
}

it('runs the scripts and Jest side by side, and gives Jest its arguments as typed', () => {
  const { status, stdout } = check('a', 'b', '--', '-t', 'a \\(good\\) \\$one|none');

  expect(stdout).toMatch(/^Running jest, a, b…/);
  expect(stdout).toMatch(/1 passed.*✓ jest/s);
  expect(status).toBe(0);
});

it('fails with the output of each check that failed, and names them last', () => {
  const { status, stdout } = check('bad', 'missing');

  expect(stdout).toMatch(/the cause\n✗ bad/);
  expect(stdout).toContain('Expected');
  expect(stdout).toMatch(/Failed: jest, bad, missing\n$/);
  expect(status).toBe(1);
});
