const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');

/** What `bedplate migrate` noted in package.json. A created project has nothing there. */
module.exports = function readMigrated(root = require('../projectRoot.cjs')) {
  const file = path.join(root, 'package.json');
  if (!existsSync(file)) return undefined;
  return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')).bedplate?.migrated;
};
