const { app, node } = require('./internals/testing/jestProjects.cjs');

/** @type {import('jest').Config} */
module.exports = {
  // To change one, spread it: `{ ...app, setupFiles: ['<rootDir>/app/tests/setup.ts'] }`.
  projects: [app, node],
  // Generous, because a busy machine is no reason for a test to fail.
  testTimeout: 120_000,
  maxWorkers: '100%', // @maintenance
  collectCoverageFrom: ['app/**/*.{js,jsx,ts,tsx}', '!**/tests/**', '!**/*.d.ts'],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { lines: 95, branches: 90 } }, // @maintenance
};
