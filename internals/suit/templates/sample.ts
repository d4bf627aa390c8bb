import type { Action } from '../model';
import type { Json } from '../schema';
import { keysBelow } from './infer';
import { literal } from './text';

/** A payload for the generated tests, or its part at `path`. Each part is a different text. */
export function sampleOf(action: Action, path: string[] = []): Json {
  const keys = keysBelow(path, action);
  if (keys.length === 0) return `the ${path.join('.') || 'payload'}`;
  return Object.fromEntries(keys.map((key) => [key, sampleOf(action, [...path, key])]));
}

export const sampleArgument = (action: Action) =>
  action.hasPayload ? literal(sampleOf(action)) : '';

export const sampleAction = (action: Action) => `actions.${action.name}(${sampleArgument(action)})`;
