/** Says what to tell the reader if one of the test's next lines fails. environment.cjs prints it. */
export function hint(text) {
  globalThis.latestHint = text;
}
