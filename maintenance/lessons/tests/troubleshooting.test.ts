import path from 'node:path';
import { ROOT } from '../../../internals/paths';
import { findAll, readText } from '../markdown';

/** A few words of each message, and the file that prints it. npm's files are not in the project. */
const SOURCES = Object.entries({
  'needs Node': '.bedplate/install.mjs',
  'dependency tree': null,
  'npm ci': null,
  'Packages are missing': '.bedplate/install.mjs',
  'is in use': 'server/listen.ts',
  'Module not found': 'node_modules/webpack/lib/errors/ModuleNotFoundError.js',
  'more packages': 'internals/webpack/optional.ts',
  'process.env': 'internals/webpack/envCheck.ts',
  'no build': 'server/siteFile.ts',
  'plain objects': require.resolve('redux'),
  'use the key': 'app/store/keyOwners.ts',
  'Content-Security-Policy': 'internals/build/policyAdvice.ts',
  CORS: 'internals/development/corsProbe.ts',
  'rate limit': 'app/containers/HomePage/FailureNotice/messages.ts',
  'since it ran': 'server/database/development/changes.ts',
  'one way': 'internals/importRules.mjs',
  'Code style': 'node_modules/prettier/internal/legacy-cli.mjs',
  'translation files': 'internals/scripts/extractIntl.ts',
  'run suit': 'internals/suit/commands.ts',
  'Unable to find': 'node_modules/@testing-library/dom/dist/queries/text.js',
  'react-redux': 'node_modules/react-redux/dist/react-redux.mjs',
  '`intl`': require.resolve('react-intl'),
  'printed a warning': 'internals/testing/failOnConsole.ts',
  Chromium: 'internals/testing/chromium.js',
  uncommitted: 'internals/trim/commands.ts',
  'same lines': 'starter/upgrade/index.ts',
});

const messages = findAll(readText(path.join(ROOT, 'docs/troubleshooting.md')), /^### (.*)/gm);

it('knows where each message of the page comes from', () => {
  expect(messages).toEqual(SOURCES.map(([words]) => expect.stringContaining(words)));
});

const inProject = SOURCES.filter(([, file]) => file);

it.each(inProject)('quotes the message with "%s" as it is printed', (words, file) => {
  const message = messages.find((heading) => heading.includes(words));
  // In order and on one line, with anything in place of each ellipsis.
  const pattern = message.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/ ?… ?/g, '.*');
  const source = readText(path.resolve(ROOT, file)).replaceAll('\\`', '`');
  expect({ message, isPrinted: new RegExp(pattern.replace(/^\.\*/, '')).test(source) }).toEqual({
    message,
    isPrinted: true,
  });
});
