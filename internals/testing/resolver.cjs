const path = require('node:path');

const APP = path.join(__dirname, '../../app', path.sep);

/** Gives the app's code the `react-intl` that webpack gives its JavaScript files. */
module.exports = (request, options) =>
  request === 'react-intl' && path.join(options.basedir, path.sep).startsWith(APP)
    ? path.join(__dirname, '../legacy/reactIntl.tsx')
    : options.defaultResolver(request, options);
