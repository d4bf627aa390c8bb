// From Node 22.1 on, what V8 has compiled is kept for the next start.
require('node:module').enableCompileCache?.();

// Lets Node load TypeScript, through tsx as the server does.
const loadPlainly = require.extensions['.js'];
require('tsx/cjs');
const loadWithTsx = require.extensions['.js'];

// tsx would also look into every file of every package, which makes webpack start half a second later.
require.extensions['.js'] = (module, file) =>
  (/[\\/]node_modules[\\/].*\.[cm]?js$/.test(file) ? loadPlainly : loadWithTsx)(module, file);
