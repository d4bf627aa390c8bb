const { createTransformer } = require('@swc/jest');

// Babel's exports could be spied on and assigned to. swc's are read-only getters.
const GETTER =
  /(Object\.defineProperty\((?:exports|target), ([^,]+), \{\s*enumerable: true,)(?=\s*get)/g;
const WRITABLE =
  '$1 configurable: true, set(value) { Object.defineProperty(this, $2, { value, writable: true }); },';

exports.createTransformer = (options) => {
  const swc = createTransformer(options);
  return {
    ...swc,
    process(...args) {
      const result = swc.process(...args);
      // With `var`, every setter would get the last name.
      const code = result.code.replace('for(var name in all)', 'for(let name in all)');
      return { ...result, code: code.replace(GETTER, WRITABLE) };
    },
    getCacheKey: (...args) => `${swc.getCacheKey(...args)}-writable`,
  };
};
