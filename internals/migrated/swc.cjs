/**
 * Completes swc's options with what Babel and the old TypeScript did for the app's code.
 * @param {import('@swc/core').Options} options
 * @returns {import('@swc/core').Options}
 */
exports.asBabelDid = function asBabelDid({ jsc: { target, ...jsc } = {}, ...options }) {
  const transform = { ...jsc.transform, legacyDecorator: true };
  if (jsc.parser?.syntax === 'typescript') {
    const parser = { ...jsc.parser, decorators: true };
    const withFields = { ...transform, useDefineForClassFields: false };
    return { ...options, jsc: { ...jsc, target, parser, transform: withFields } };
  }
  const proposals = { decorators: true, decoratorsBeforeExport: true, exportDefaultFrom: true };
  return {
    ...options,
    jsc: { ...jsc, parser: { syntax: 'ecmascript', jsx: true, ...proposals }, transform },
    // As `var`, a constant could be read before its line, and in a cycle of imports.
    env: { targets: 'chrome 100', include: ['transform-block-scoping'] },
  };
};
