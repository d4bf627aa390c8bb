import type { Task } from 'redux-saga';
import { createKeyOwners } from './keyOwners';

/** Starts with the first component that asks for it and never stops. The default. */
export const DAEMON = 'saga/DAEMON';
/** Runs while a component that asks for it is mounted. */
export const RESTART_ON_REMOUNT = 'saga/RESTART_ON_REMOUNT';
/** Runs until its component unmounts, and never again. */
export const ONCE_TILL_UNMOUNT = 'saga/ONCE_TILL_UNMOUNT';

const MODES = [DAEMON, RESTART_ON_REMOUNT, ONCE_TILL_UNMOUNT] as const;

export interface SagaDescriptor {
  key: string;
  saga: (props: never) => Generator;
  mode?: (typeof MODES)[number];
}

export type RunSaga = (saga: () => Generator) => Task;

/** Sagas that always fail could wake each other for ever, so restarts pause after so many in a row. */
const MAX_RESTARTS = 5;
const PAUSE_MS = 10_000;

/** `error()` misses a promise that was rejected with nothing. redux-saga's types lack `isAborted`. */
const hasCrashed = (task: Task) => (task as Task & { isAborted: () => boolean }).isAborted();

interface Entry {
  users: number;
  restarts?: { count: number; latest: number };
  /** Set while the saga is meant to be running. */
  running?: { task: Task; restart: () => void };
  isSpent?: boolean;
}

export function createSagaRegistry(run: RunSaga) {
  const claim = createKeyOwners('saga');
  const entries = new Map<string, Entry>();

  function stop(entry: Entry) {
    entry.running?.task.cancel();
    entry.running = undefined;
  }

  function start(entry: Entry, saga: SagaDescriptor['saga'], props: unknown) {
    stop(entry);
    const task = run(saga.bind(undefined, props as never));
    entry.running = { task, restart: () => start(entry, saga, props) };
  }

  /** Counts one more user of the saga, and returns the function that takes that back. */
  function acquire({ key, saga, mode = DAEMON }: SagaDescriptor, props?: unknown) {
    if (!MODES.includes(mode)) {
      throw new Error(`The "${key}" saga has the mode "${mode}". Use one from utils/constants.`);
    }
    const isNew = claim(key, saga);
    const entry = entries.get(key) ?? { users: 0 };
    entries.set(key, entry);
    entry.users += 1;
    if (isNew || !(entry.running || entry.isSpent)) start(entry, saga, props);

    return function release() {
      entry.users -= 1;
      if (entry.users > 0 || mode === DAEMON) return;
      entry.isSpent = mode === ONCE_TILL_UNMOUNT;
      stop(entry);
    };
  }

  function restartCrashed() {
    for (const entry of entries.values()) {
      const { running, restarts } = entry;
      if (!running || !hasCrashed(running.task)) continue;
      const count = restarts && Date.now() - restarts.latest < PAUSE_MS ? restarts.count : 0;
      if (count === MAX_RESTARTS) continue;
      entry.restarts = { count: count + 1, latest: Date.now() };
      running.restart();
    }
  }

  /** Ends the pause. For an action from outside the sagas, which is no part of a loop among them. */
  function allowRestarts() {
    for (const entry of entries.values()) entry.restarts = undefined;
  }

  return { acquire, restartCrashed, allowRestarts };
}
