// Jest cannot load a transformer that is written in TypeScript.
const { readFileSync } = require('node:fs');
const tsx = require('tsx/cjs/api');

/** Gives tests the same compiled catalogues as the build gives the browser. */
exports.process = (_text, file) => {
  const { compileCatalogue, parseCatalogue } = tsx.require('../intl/catalogue.ts', __filename);
  const catalogue = compileCatalogue(parseCatalogue(readFileSync(file), file), file);
  return { code: JSON.stringify(catalogue) };
};
