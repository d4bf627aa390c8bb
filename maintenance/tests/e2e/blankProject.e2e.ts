// These need no browser. They are not in `npm test`, which must still pass in a clone after
// someone adds a feature: to them, that feature would look like an example that was left in.
import { expect, test } from '@playwright/test';
import { leftOutOfBlank } from '../../../internals/trim/flags';
import { deriveProject } from '../../../starter/template';
import { withPackage } from '../../../starter/toolchain';

let project;
let files;

test.beforeAll(() => {
  project = withPackage(deriveProject('shop', leftOutOfBlank({})));
  files = [...project.keys()];
});

test('a blank project owns no toolchain, no manual and no test but those of its page', () => {
  expect(files.filter((file) => /^(internals|docs|starter|maintenance)\//.test(file))).toEqual([]);
  expect(files.filter((file) => /\.(test|e2e)\./.test(file)).sort()).toEqual([
    'app/containers/HomePage/tests/index.test.tsx',
    'app/tests/pages.e2e.ts',
  ]);
});

test('a blank project names nothing that it lacks', () => {
  const lacking =
    /internals\/|starter\/|maintenance\/|GitHub API|githubApi|tsconfig\.example|containers\/Board/;
  expect(files.filter((file) => !file.endsWith('.tgz') && lacking.test(project.get(file)))).toEqual(
    [],
  );
});

test('a blank project has its name in one place', () => {
  const inApp = files.filter((file) => /^(app|server)\//.test(file));
  expect(inApp.filter((file) => /Shop|Bedplate/.test(project.get(file)))).toEqual(['app/brand.ts']);
});
