const path = require('node:path');
const { createPathsMatcher, getTsconfig } = require('get-tsconfig');

const ROOT = path.join(__dirname, '../..');
const candidatesFor = createPathsMatcher(getTsconfig(ROOT)) ?? (() => []);

/** Resolves as webpack does: the project's own files by tsconfig's `paths`, packages without. */
module.exports = (request, options) => {
  const folders = path.relative(ROOT, options.basedir).split(path.sep);
  const isOwn = !folders.includes('node_modules') && folders[0] !== '..';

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
  return options.defaultResolver(request, options);
};
