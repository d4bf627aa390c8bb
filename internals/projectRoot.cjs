// JavaScript, because Jest, ESLint and Playwright load their presets without help.
const { existsSync } = require('node:fs');
const path = require('node:path');

/** The nearest folder that holds a package.json and an app/. The toolchain's own path says nothing. */
function findRoot(folder = process.cwd()) {
  if (['package.json', 'app'].every((name) => existsSync(path.join(folder, name)))) return folder;
  return folder === path.dirname(folder) ? process.cwd() : findRoot(path.dirname(folder));
}

module.exports = findRoot();
