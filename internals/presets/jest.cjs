const { app, node } = require('../testing/jestProjects.cjs');

/** @type {import('jest').Config} */
const preset = {
  // Generous, because a busy machine is no reason for a test to fail.
  testTimeout: 120_000,
  collectCoverageFrom: ['app/**/*.{js,jsx,ts,tsx}', '!**/tests/**', '!**/*.d.ts'],
  coverageReporters: ['text-summary', 'lcov'],
};

/** `app` runs the tests in app/ in jsdom, and `node` those in server/. */
module.exports = { preset, app, node };
