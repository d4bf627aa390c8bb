const { app } = require('@bedplate/toolchain/presets/jest.cjs');

const AppEnvironment = require(app.testEnvironment);

/** The second is an error that reaches the window, from a click handler for example. */
const FAILURES = ['test_fn_failure', 'error'];
const UNKNOWN_NAME = 'A name in your file is misspelt, or is not imported.';

/** The app's test environment, which also puts the latest `hint` in front of a failure. */
module.exports = class HintingEnvironment extends AppEnvironment {
  handleTestEvent({ name, error }) {
    if (name === 'test_start') this.global.latestHint = undefined;
    if (!FAILURES.includes(name) || !error?.stack || error.stack.startsWith('Hint: ')) return;

    const hint = error.name === 'ReferenceError' ? UNKNOWN_NAME : this.global.latestHint;
    if (hint) error.stack = `Hint: ${hint}\n\n${error.stack}`;
  }
};
