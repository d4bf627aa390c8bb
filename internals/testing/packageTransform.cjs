const { createHash } = require('node:crypto');
const { compileFunction } = require('node:vm');
const { transformSync, version } = require('@swc/core');

/** As Node tells: the file has the words, and is no valid script. */
function isEsModule(source) {
  if (!/\b(import|export)\b/.test(source)) return false;
  try {
    compileFunction(source);
    return false;
  } catch {
    return true;
  }
}

/** Compiles a package's file if it is an ES module, so that no such package has to be listed. */
exports.process = (source, filename) =>
  isEsModule(source)
    ? transformSync(source, {
        filename,
        swcrc: false,
        inputSourceMap: false,
        jsc: { target: 'es2022' },
        module: { type: 'commonjs' },
      })
    : { code: source };

exports.getCacheKey = (source) => createHash('sha1').update(version).update(source).digest('hex');
