import { createRequire } from 'node:module';

/** Loads a slow module when it is needed. Not `import()`, with which Node would bypass register.cjs. */
export const onDemand = <Exports>(from: string, name: string) =>
  createRequire(from)(name) as Exports;
