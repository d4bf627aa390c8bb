import type { RootState } from 'store/types';

/** One effect that a saga yielded. */
export interface Step {
  /** `call`, `put`, `takeLatest` and so on. */
  effect: string;
  /** The function, or the action's type. Never an argument: a token has no name to be known by. */
  subject: string;
  /** How many sagas deep it was yielded. */
  depth: number;
  /** Whether it ran inside a `race` or an `all`. */
  isInGroup: boolean;
  status: 'running' | 'done' | 'cancelled' | 'failed';
}

/** One action, and all that came of it. */
export interface Entry {
  id: number;
  type: string;
  /** Shortened, and with its secrets hidden. */
  payload: string;
  /** The action whose saga put this one. */
  causeId: number | undefined;
  before: RootState;
  after: RootState;
  steps: Step[];
  /** The names of the memoised selectors that recomputed. */
  selectors: string[];
  hasRendered: boolean;
}

/** A `race` cancels its losers even when all goes well, so those do not count. */
export const wasCancelled = ({ steps }: Entry) =>
  steps.some(({ status, isInGroup }) => status === 'cancelled' && !isInGroup);
