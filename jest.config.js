const { preset, app, node } = require('@bedplate/toolchain/presets/jest.cjs');

node.roots.push('<rootDir>/starter', '<rootDir>/maintenance'); // @maintenance

/** @type {import('jest').Config} */
module.exports = {
  ...preset,
  // To change one, spread it: `{ ...app, setupFiles: ['<rootDir>/app/tests/setup.ts'] }`.
  projects: [app, node],
  maxWorkers: '100%', // @maintenance
  coverageThreshold: { global: { lines: 95, branches: 90 } }, // @maintenance
};
