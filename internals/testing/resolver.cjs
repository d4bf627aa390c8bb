const { createHash } = require('node:crypto');
const { mkdirSync, renameSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { createPathsMatcher, getTsconfig } = require('get-tsconfig');

const ROOT = path.join(__dirname, '../..');
const candidatesFor = createPathsMatcher(getTsconfig(ROOT)) ?? (() => []);

/** Jest knows a module by its file alone, so `./notes.md?raw` needs a file of its own. */
function rawModuleFor(file) {
  const name = createHash('sha1').update(file).digest('hex');
  const module = path.join(ROOT, 'node_modules/.cache/raw', `${name}.js`);
  const decodeText = JSON.stringify(path.join(ROOT, 'app/shared/decodeText.ts'));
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
  if (request === 'react-intl' && folders[0] === 'app') {
    return path.join(ROOT, 'internals/legacy/reactIntl.tsx');
  }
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
