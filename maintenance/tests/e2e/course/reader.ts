// Does to a clone what the chapters' code blocks say.
import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'testing/e2e/fixtures';
import { ROOT } from '../../../../internals/paths';
import { readText } from '../../../lessons/markdown';
import { applyDiff, readSteps } from '../../../lessons/steps';
import { attempt, has, installQuickly, newFolder, read, run, write } from '../../projects';

const LESSONS = path.join(ROOT, 'docs/lessons');
const FEATURES = ['app/containers/MyVersion', 'app/containers/MyRepos'];

/** The exercises have a test of their own. Without `format`, the listings must be clean as printed. */
const LEFT_OUT = /^npm run (exercise|format)\b/;

/** To save minutes. These suites test code that the reader does not touch, and CI has run them. */
const NOT_REPEATED = [
  'internals/generators',
  'internals/suit',
  'maintenance/tests/editor',
  'server/accounts',
  'server/database',
  'starter/migrate',
];

const commandFor = (text) =>
  text === 'npm test\n' ? `npm test -- --testPathIgnorePatterns ${NOT_REPEATED.join(' ')}` : text;

/** In CI, Jest would write no new snapshot. The chapters print their output without colours. */
const SETTINGS = ['CI=false', 'FORCE_COLOR=0'];

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** An installed clone of this checkout, with the changes that are not committed yet. */
export async function cloneProject() {
  const project = newFolder();
  await run(ROOT, 'git', 'clone', '--no-checkout', '.', project);
  await run(project, 'git', 'reset');
  const files = await run(ROOT, 'git', 'ls-files', '-z', '-c', '-o', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && has(ROOT, name))) {
    cpSync(path.join(ROOT, file), path.join(project, file));
  }
  await installQuickly(project);
  return project;
}

/** After each section, the reader's features are copied into a folder of `stages`. */
export function createReader(project, stages) {
  const chapters = readdirSync(LESSONS)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => readSteps(readText(path.join(LESSONS, name))));
  let printed = '';

  async function take({ kind, file, text, fails }) {
    if (kind === 'write') write(project, file, text);
    if (kind === 'edit') write(project, file, applyDiff(read(project, file), text));
    if (kind === 'run' && !LEFT_OUT.test(text)) {
      const command = commandFor(text);
      const { ok, output } = await attempt(project, 'env', ...SETTINGS, 'sh', '-ec', command);
      expect(ok, `${command}\n${output.slice(-20_000)}`).toBe(!fails);
      printed = output;
    }
    for (const line of kind === 'output' ? text.split('\n') : []) {
      expect(squeeze(printed)).toContain(squeeze(line));
    }
  }

  function keepStage(name) {
    for (const feature of FEATURES.filter((folder) => has(project, folder))) {
      const copy = path.join(stages, name.replace(/\W+/g, '-'), path.basename(feature));
      cpSync(path.join(project, feature), copy, { recursive: true });
    }
  }

  return {
    /** Takes a chapter's remaining steps, or those before the section `until`. */
    async follow(number, until?) {
      const steps = chapters[number - 1];
      if (until) expect(steps.map(({ section }) => section)).toContain(until);
      while (steps.length > 0 && steps[0].section !== until) {
        const step = steps.shift();
        await take(step);
        if (step.file) keepStage(`${number} ${step.section}`);
      }
    },
    stepsLeft: () => chapters.flat(),
  };
}
