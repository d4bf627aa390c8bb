import { existsSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { assertCommitted, git, npm, tryGit } from '../../internals/trim/commands';
import { readTree, type Tree } from '../../internals/trim/tree';
import { freeBranchName, onNewBranch, switchTo } from './branch';
import { commitSteps } from './commits';
import { inlineCode } from './excerpt';
import { LOCK_FILES } from './locks';
import { resolvePackages } from './packages/resolve';
import { planMigration, type Plan } from './plan';
import { isTest, packageOf } from './project';
import { REPORT_FILE } from './report';
import { updateSnapshots } from './snapshots';
import { tryBuild } from './tryBuild';

export interface Options {
  dryRun: boolean;
  yes: boolean;
  install: boolean;
}

/** The committed files of the project, without links and submodules. */
export function readProject(root: string): Tree {
  const entries = git(root, ['ls-files', '--stage', '-z']).split('\0');
  const files = entries.flatMap((entry) => /^100\d+ \w+ \d\t(.*)/s.exec(entry)?.[1] ?? []);
  return readTree(
    root,
    files.filter((file) => !/^(node_modules|build|coverage)\//.test(file)),
  );
}

async function confirm(question: string) {
  if (!process.stdin.isTTY) return true;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(`${question} [Y/n] `).catch(() => 'no');
  terminal.close();
  return /^(y|yes|)$/i.test(answer.trim());
}

function reportUnlisted({ project, unlisted }: Plan, versionOf: (name: string) => unknown) {
  for (const { file, line, specifier } of unlisted) {
    const isInstalled = versionOf(packageOf(specifier));
    // The build has found it through a computed alias or external.
    const isInPage = file.startsWith('app/') && !isTest(file);
    if (!isInstalled && isInPage && project.report.outcome.status === 'built') continue;
    const why = isInstalled
      ? `${inlineCode(specifier)} is only there because another package needs it.`
      : `${inlineCode(specifier)} is no file, and no package that package.json or the lock file had.`;
    project.report.leave({ file, line, why, how: 'Install the package, or correct the import.' });
  }
}

export async function migrate(root: string, { dryRun, yes, install }: Options) {
  assertCommitted(root);
  const { ok, output: oldCommit } = tryGit(root, ['rev-parse', '--short', 'HEAD']);
  const files = readProject(root);
  const isIgnored = (file: string) => !files.has(file) && existsSync(path.join(root, file));
  // Also a lock file that git ignores knows the versions.
  const locks = readTree(root, LOCK_FILES.filter(isIgnored));
  const plan = planMigration(new Map([...files, ...locks]), ok ? oldCommit : 'HEAD', isIgnored);
  const { project, steps, name, old } = plan;
  const { report } = project;
  const branch = freeBranchName(root);
  console.log(`This app is from react-boilerplate: ${old.generation}.`);

  if (dryRun) {
    reportUnlisted(plan, () => undefined);
    return console.log(`\n${report.toString()}\nThis was a dry run. Nothing was changed.`);
  }
  if (!yes && !(await confirm(`Migrate it on a new branch, ${branch}?`))) {
    return console.log('Nothing was changed.');
  }

  console.log('Choosing versions…');
  const versionOf = resolvePackages(project, old, root);
  const configured = new Map(project.files);
  steps.push({ message: "Carry over the app's packages and settings", files: configured });

  const inTheWay = [...locks.keys(), ...(install ? ['node_modules'] : [])];
  onNewBranch(root, branch, commitSteps(root, name, files, steps), inTheWay, () => {
    if (install) {
      npm(root, 'install --include=dev --prefer-offline --loglevel=error');
      git(root, ['checkout', '--quiet', '--', '.']);
      updateSnapshots(root, project);
    }
    report.outcome = install
      ? tryBuild(root)
      : { status: 'skipped', why: 'nothing was installed. Run `npm install` and `npm run build`.' };
    reportUnlisted(plan, versionOf);
    if (!install && project.list(/\.snap$/).length > 0) {
      report.changed(
        'Snapshots were not updated. After `npm install`, review them with `npx jest`',
      );
    }
    const updated = [...project.files].some(([file, content]) => configured.get(file) !== content);
    const last = updated
      ? [{ message: 'Update the snapshots', files: new Map(project.files) }]
      : [];
    project.write(REPORT_FILE, report.toString());
    last.push({ message: 'Report on the migration', files: project.files });
    switchTo(root, '-B', branch, commitSteps(root, name, configured, last));
  });

  console.log(`\n${report.toString()}`);
  const place = `You are on the branch ${branch}, and this report is in ${REPORT_FILE}.`;
  if (report.outcome.status === 'failed') {
    throw new Error(
      `The app is migrated, but its build fails:\n${report.outcome.cause.slice(0, 5).join('\n')}\n${place}`,
    );
  }
  console.log(`${place} ${install ? 'The app builds.' : 'The app was not built.'} Run: npm start`);
}
