import { format } from 'node:util';

const printed: string[] = [];

// Collected, not thrown: React and redux-saga would catch an error thrown from `console`.
for (const level of ['error', 'warn'] as const) {
  console[level] = (...args) => printed.push(format(...args));
}

/** For a test that expects errors: returns what was printed, which then no longer fails it. */
export const takeConsoleOutput = () => printed.splice(0).join('\n');

afterEach(() => {
  const output = takeConsoleOutput();
  if (output) throw new Error(`The test printed a warning or an error:\n\n${output}`);
});
