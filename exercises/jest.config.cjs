const { app } = require('@bedplate/toolchain/presets/jest.cjs');

// Apart from the project's own tests, because an exercise fails until it is solved.
module.exports = {
  ...app,
  displayName: 'exercise',
  rootDir: '..',
  roots: ['<rootDir>/exercises'],
  testEnvironment: '<rootDir>/exercises/tests/environment.cjs',
  testTimeout: 120_000,
  verbose: true,
};
