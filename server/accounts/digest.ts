import { createHash } from 'node:crypto';

/** A short, one-way name for a list of values. Too fast for passwords. */
export const digest = (...parts: (string | number)[]) =>
  createHash('sha256').update(JSON.stringify(parts)).digest('base64url');
