import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../internals/paths';

const TEST = 'app/containers/HomePage/tests/saga.test.ts';
const BROWSER_TEST = 'app/containers/HomePage/tests/home.e2e.ts';
const EXERCISE_TEST = 'exercises/02-containers/tests/exercise.test.tsx';
const SOURCE = 'app/containers/HomePage/saga.ts';

let tsserver;
let seq = 0;
const waiting = new Map();

function ask(command, args) {
  tsserver.stdin.write(`${JSON.stringify({ seq: ++seq, command, arguments: args })}\n`);
  return new Promise((resolve) => waiting.set(seq, resolve));
}

/** Opens a file as an editor does, with `typed` added at its end and not saved. */
async function open(name, typed = '') {
  const file = path.join(ROOT, name);
  const fileContent = readFileSync(file, 'utf8') + typed;
  await ask('updateOpen', { openFiles: [{ file, fileContent, projectRootPath: ROOT }] });
  const { configFileName } = await ask('projectInfo', { file });
  const errors = await ask('semanticDiagnosticsSync', { file });
  return { project: path.basename(configFileName), errors: errors.map(({ text }) => text) };
}

beforeAll(() => {
  const script = require.resolve('typescript/lib/tsserver.js');
  tsserver = spawn(process.execPath, [script, '--disableAutomaticTypingAcquisition']);
  createInterface({ input: tsserver.stdout }).on('line', (line) => {
    const answer = line.startsWith('{') ? JSON.parse(line) : {};
    waiting.get(answer.request_seq)?.(answer.body);
  });
});

afterAll(() => tsserver.kill());

it.each([TEST, BROWSER_TEST, EXERCISE_TEST])('underlines nothing in %s', async (name) => {
  expect(await open(name)).toEqual({ project: 'jsconfig.json', errors: [] });
});

it('offers the matchers of Jest and of jest-dom', async () => {
  const file = path.join(ROOT, TEST);
  await open(TEST, 'expect(1).');
  const line = readFileSync(file, 'utf8').split('\n').length;
  const { entries } = await ask('completionInfo', { file, line, offset: 11 });
  expect(entries.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['toEqual', 'toBeInTheDocument']),
  );
});

it('underlines a misspelt import or name in a test, but no missing annotation', async () => {
  const { errors } = await open(
    TEST,
    `import lost from 'containers/HomePag';
    import { renderAp } from 'testing/renderWithProviders';
    expct(lost, renderAp);
    ((optional) => optional)();`,
  );
  expect(errors).toEqual([
    expect.stringContaining("Cannot find module 'containers/HomePag'"),
    expect.stringContaining("'renderAp'"),
    expect.stringContaining("Cannot find name 'expct'"),
  ]);
});

it("checks the source strictly and without Jest's globals, while a test is open", async () => {
  await open(TEST);
  expect(await open(SOURCE, 'export const typed = (untyped) => expect(untyped);')).toEqual({
    project: 'tsconfig.json',
    errors: [
      expect.stringContaining("implicitly has an 'any' type"),
      expect.stringContaining("Cannot find name 'expect'"),
    ],
  });
});
