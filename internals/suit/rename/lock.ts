import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Action, Field, Reducer, Suit } from '../model';

/**
 * suit.lock holds the names from which the code was last generated, each with a fingerprint of what
 * it stands for. No name goes into a fingerprint, so a renamed thing keeps its own.
 */
const prints = z.record(z.string(), z.string());
const lock = z.record(z.string(), z.object({ fields: prints, actions: prints }));

export type Prints = z.infer<typeof prints>;
export type Lock = z.infer<typeof lock>;

export const fingerprint = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 8);

function printOfField({ name, initial }: Field, { actions }: Reducer) {
  const values = actions.flatMap(({ set }) => set.filter(({ field }) => field === name));
  return fingerprint([initial, values.map(({ value }) => value)]);
}

function printOfAction({ set, hasPayload, isCustom, saga }: Action, { fields }: Reducer) {
  const values = set.map(({ field, value }) => [fields.findIndex((f) => f.name === field), value]);
  return fingerprint([values, hasPayload, isCustom, saga && [saga.policy, saga.url]]);
}

export const lockOf = ({ reducers }: Suit): Lock =>
  Object.fromEntries(
    reducers.map((reducer) => [
      reducer.name,
      {
        fields: Object.fromEntries(reducer.fields.map((f) => [f.name, printOfField(f, reducer)])),
        actions: Object.fromEntries(
          reducer.actions.map((a) => [a.name, printOfAction(a, reducer)]),
        ),
      },
    ]),
  );

export const formatLock = (suit: Suit) => `${JSON.stringify(lockOf(suit), null, 2)}\n`;

/** Undefined if the text is damaged, as by a merge conflict. */
export function parseLock(text: string): Lock | undefined {
  try {
    return lock.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
