import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { TOOLCHAIN } from '../paths';
import { scratchFolder } from '../testing/scratch';

function bedplate(args, files = {}) {
  const root = scratchFolder({ 'package.json': '{}', 'app/deep/a.ts': '', ...files });
  const command = [path.join(TOOLCHAIN, 'bin.cjs'), ...args.split(' ')];
  const options = { cwd: path.join(root, 'app/deep'), encoding: 'utf8' };
  return { root, ...spawnSync(process.execPath, command, options) };
}

it.each([
  ['biuld', /no command "biuld".*bedplate build/s],
  ['upgrade --uneject', /npx --package=<bedplate> bedplate upgrade --uneject/],
  ['extract-intl', /^app.i18n\.ts is missing\. .*"The entries".*\n$/],
])('`bedplate %s` says what is wrong', (args, message) => {
  expect(bedplate(args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

it('runs nothing when asked for help', () => {
  const { status, stdout, root } = bedplate('eject --help');

  expect([status, existsSync(path.join(root, 'internals'))]).toEqual([0, false]);
  expect(stdout).toContain('--no-install');
});

it('finds the project from a folder within it', () => {
  const i18n = "export const DEFAULT_LOCALE = 'fr';\nexport const locales = [{ code: 'fr' }];";
  const message = "defineMessages({ a: { id: 'a', defaultMessage: 'Oui' } });";
  const { root } = bedplate('extract-intl', { 'app/i18n.ts': i18n, 'app/m.ts': message });

  expect(existsSync(path.join(root, 'app/translations/fr.json'))).toBe(true);
});
