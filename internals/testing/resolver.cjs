const { createHash } = require('node:crypto');
const { mkdirSync, renameSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { createPathsMatcher } = require('get-tsconfig');
const readMigrated = require('../migrated/record.cjs');
const ROOT = require('../projectRoot.cjs');
const importPaths = require('./importPaths.cjs');

const TOOLCHAIN = path.dirname(__dirname);
const REACT_INTL = path.join(TOOLCHAIN, readMigrated() ? 'migrated' : 'legacy', 'reactIntl.tsx');
const candidatesFor = createPathsMatcher({
  path: path.join(ROOT, 'tsconfig.json'),
  config: { compilerOptions: { baseUrl: '.', paths: importPaths() } },
});

/** Jest knows a module by its file alone, so `./notes.md?raw` needs a file of its own. */
function rawModuleFor(file) {
  const name = createHash('sha1').update(file).digest('hex');
  const module = path.join(ROOT, 'node_modules/.cache/raw', `${name}.js`);
  const decodeText = JSON.stringify(path.join(TOOLCHAIN, 'decodeText.ts'));
  const bytes = `require('node:fs').readFileSync(${JSON.stringify(file)})`;

  mkdirSync(path.dirname(module), { recursive: true });
  // Another of Jest's workers may be reading it.
  const draft = `${module}.${process.pid}`;
  writeFileSync(draft, `module.exports = require(${decodeText}).default(${bytes});\n`);
  renameSync(draft, module);
  return module;
}

function resolvePackage(request, options) {
  try {
    return options.defaultResolver(request, options);
  } catch {
    // Some packages offer only ES modules, and some, such as `msw/node`, nothing to a browser.
    const conditions = ['node', 'require', 'import', 'default'];
    return options.defaultResolver(request, { ...options, conditions });
  }
}

/** Resolves as webpack does: the project's own files by tsconfig's `paths`, packages without. */
function resolve(request, options) {
  const folders = path.relative(ROOT, options.basedir).split(path.sep);
  const isOwn = !folders.includes('node_modules') && folders[0] !== '..';

  if (request.endsWith('?raw')) return rawModuleFor(resolve(request.slice(0, -4), options));
  if (request === 'react-intl' && folders[0] === 'app') return REACT_INTL;
  // enzyme asks for any cheerio but can load only the project's, and only npm obeys `overrides`.
  if (/^cheerio(\/|$)/.test(request) && folders.includes('enzyme')) {
    return resolvePackage(request, { ...options, basedir: ROOT });
  }
  if (request === 'tests/entry') return resolvePackage(path.join(ROOT, 'app/tests/entry'), options);
  for (const candidate of isOwn && !path.isAbsolute(request) ? candidatesFor(request) : []) {
    try {
      return options.defaultResolver(candidate, options);
    } catch {
      // `*` matches the names of packages too.
    }
  }
  return resolvePackage(request, options);
}

module.exports = resolve;
