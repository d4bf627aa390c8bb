// Runs each exercise as it comes, with its solution, and with each of its likely wrong answers.
import { cpSync, readdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { copyProject } from 'testing/processes';
import { ROOT } from '../../../internals/paths';
import { readText } from '../../lessons/markdown';
import { applyDiff, readSteps } from '../../lessons/steps';
import { attempt, read, run, write } from '../projects';

const numbered = (folder) =>
  readdirSync(path.join(ROOT, folder))
    .filter((name) => /^\d/.test(name))
    .sort();
const stepsIn = (...parts) => readSteps(readText(path.join(ROOT, ...parts)));

const EXERCISES = numbered('exercises');

function wrongAnswersTo(exercise) {
  const steps = stepsIn('maintenance/lessons/wrongAnswers', `${exercise}.md`);
  const outputOf = (section) =>
    steps.find((step) => step.section === section && step.kind === 'output').text;
  return steps
    .filter(({ kind }) => kind === 'edit')
    .map(({ section, file, text }, index) => ({
      mistake: section,
      folder: `wrong-${index}-${exercise}`,
      file,
      diff: text,
      phrases: outputOf(section).trim().split('\n'),
    }));
}

let project;
let results;

function copySolved(exercise, folder) {
  const copy = path.join(project, 'exercises', folder);
  cpSync(path.join(project, 'exercises', exercise), copy, { recursive: true });
  for (const file of readdirSync(copy).filter((name) => name.startsWith('solution'))) {
    renameSync(path.join(copy, file), path.join(copy, file.replace('solution', 'exercise')));
  }
  return copy;
}

const resultOf = (folder) => results.find(({ name }) => name.split(path.sep).includes(folder));

/** Not the result's `message`, which quotes the test's source, and the hints in it. */
const failuresOf = (folder) =>
  resultOf(folder).assertionResults.flatMap(({ failureMessages }) => failureMessages.slice(0, 1));

test.describe.configure({ mode: 'serial' });

// All answers lie side by side, so that one run of Jest does them all.
test.beforeAll(async () => {
  test.setTimeout(600_000);
  project = copyProject();
  for (const exercise of EXERCISES) {
    copySolved(exercise, `solved-${exercise}`);
    for (const { folder, file, diff } of wrongAnswersTo(exercise)) {
      const copy = copySolved(exercise, folder);
      write(copy, file, applyDiff(read(copy, file), diff));
    }
  }
  await attempt(project, 'npm', 'run', 'exercise', '--', '--json', '--outputFile=results.json');
  results = JSON.parse(read(project, 'results.json')).testResults;
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

test('each exercise passes with its solution, and fails with a hint before', () => {
  for (const exercise of EXERCISES) {
    const [before, after] = [exercise, `solved-${exercise}`].map(resultOf);
    expect(after.status, after.message).toBe('passed');
    // Each task fails by itself, and not because the file cannot be loaded.
    expect(before.assertionResults.map(({ title, status }) => [title, status])).toEqual(
      after.assertionResults.map(({ title }) => [
        title,
        title.startsWith('accepts the right') ? 'passed' : 'failed',
      ]),
    );
    for (const failure of failuresOf(exercise)) expect(failure).toMatch(/^Hint: /);
  }
});

test('each wrong answer fails first with the advice that it needs', () => {
  for (const exercise of EXERCISES) {
    expect(wrongAnswersTo(exercise).length).toBeGreaterThanOrEqual(3);
    for (const { mistake, folder, phrases } of wrongAnswersTo(exercise)) {
      const [first = 'It passes.'] = failuresOf(folder);
      for (const phrase of phrases) expect.soft(first, `${exercise}: ${mistake}`).toContain(phrase);
    }
  }
});

test('a test that is broken itself has caught no bug', () => {
  for (const exercise of ['03-first-test', '10-component-tests']) {
    const { folder } = wrongAnswersTo(exercise).find(({ phrases }) => /misspelt/.test(phrases[0]));
    const statuses = resultOf(folder).assertionResults.map(({ status }) => status);
    expect(statuses).toEqual(['failed', 'failed', 'failed', 'failed']);
  }
});

test('each chapter ends with the command that runs its exercise alone', async () => {
  const commands = numbered('docs/lessons').map(
    (name) => stepsIn('docs/lessons', name).find(({ section }) => section === 'Exercise')?.text,
  );
  expect(commands).toEqual(EXERCISES.map((name) => `npm run exercise ${parseInt(name, 10)}\n`));

  const listed = await run(project, 'npm', 'run', '--silent', 'exercise', '1', '--', '--listTests');
  expect(listed.trim()).toBe(path.join(project, 'exercises/01-loop/tests/exercise.test.tsx'));
  await expect(run(project, 'npm', 'run', 'exercise', '12')).rejects.toThrow('from 1 to 11');
});
