const path = require('node:path');
const { getTsconfig } = require('get-tsconfig');
const ROOT = require('../projectRoot.cjs');

/** The project's `paths`, absolute. One that sets its own need not repeat where the test helpers are. */
module.exports = function importPaths() {
  const tsconfig = getTsconfig(ROOT);
  const { paths = {}, baseUrl = '.' } = tsconfig?.config.compilerOptions ?? {};
  const absolute = Object.entries(paths).map(([pattern, places]) => [
    pattern,
    places.map((place) => path.resolve(ROOT, baseUrl, place)),
  ]);
  const helpers = [path.join(ROOT, 'app/tests/testing/*'), path.join(__dirname, '*')];
  return { ...Object.fromEntries(absolute), 'testing/*': helpers };
};
