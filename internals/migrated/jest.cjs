const path = require('node:path');
const projectRoot = require('../projectRoot.cjs');
const { asBabelDid } = require('./swc.cjs');

const ROOT = projectRoot.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

const compile = (ending, parser) => [
  `^${ROOT}.app.*\\.${ending}$`,
  [
    path.join(__dirname, 'transform.cjs'),
    asBabelDid({
      jsc: { parser, target: 'es2022', transform: { react: { runtime: 'automatic' } } },
    }),
  ],
];

const without = (table, unwanted) =>
  Object.fromEntries(Object.entries(table).filter((entry) => !unwanted.test(String(entry))));

/** Jest's `app` project, for tests that were written for react-boilerplate. `own` adds to it. */
exports.forOldTests = function forOldTests(app, { failOnConsole, immutableRouter, ...own }) {
  const setUp = app.setupFilesAfterEnv.map((file) =>
    !failOnConsole && /failOnConsole/.test(file) ? path.join(__dirname, 'hideNotices.cjs') : file,
  );
  return {
    ...app,
    restoreMocks: false,
    snapshotFormat: { escapeString: true, printBasicPrototype: true },
    ...own,
    setupFilesAfterEnv: [...setUp, ...(own.setupFilesAfterEnv ?? [])],
    moduleNameMapper: {
      '\\.module\\.css$': require.resolve('identity-obj-proxy'),
      ...own.moduleNameMapper,
      ...without(app.moduleNameMapper, immutableRouter ? /connected-react-router/ : /^$/),
    },
    transform: {
      ...Object.fromEntries([
        compile('ts', { syntax: 'typescript' }),
        compile('tsx', { syntax: 'typescript', tsx: true }),
        compile('jsx?', { syntax: 'ecmascript' }),
      ]),
      // Messages stay text, as in the build.
      ...without(app.transform, /catalogueTransform/),
    },
  };
};
