import { CALL_HISTORY_METHOD, LOCATION_CHANGE } from 'connected-react-router';
import type { Action } from 'redux';
import { delay } from 'redux-saga/effects';
import { watchers } from '../monitor';
import type { Entry, Step } from './entry';
import { nameOf } from './names';

export const STEPS_KEPT = 100;

/** What the monitor is handed. A saga may also yield a bare promise, or nothing. */
interface Triggered {
  effectId: number;
  parentEffectId: number;
  effect?: {
    type?: string;
    next?: unknown;
    payload?: { fn?: () => unknown; selector?: () => unknown; action?: Action };
  };
}

/** Where the effects that a saga yields are written down. */
interface Place {
  entry: Entry;
  depth: number;
  isInGroup?: boolean;
}

/** To redux-saga, a `delay` is a `call` of this function. */
const DELAY: unknown = delay(0).payload.fn;

function kindOf({ effect }: Triggered) {
  if (effect?.payload?.fn === DELAY) return 'delay';
  return effect?.type?.toLowerCase() ?? 'yield';
}

function subjectOf({ effect }: Triggered) {
  const { fn, selector, action } = effect?.payload ?? {};
  // The payload of `race` and `all` has whatever keys the saga chose.
  const named = fn ?? selector;
  if (typeof named === 'function' && named !== DELAY) return nameOf(named);
  return effect?.type === 'PUT' ? String(action?.type) : '';
}

/** Works out which action each effect is owed to: the one that last woke its saga, or a parent. */
export default function traceEffects() {
  const places = new Map<number, Place>();
  const running = new Map<number, Step>();
  const wrappers = new Set<number>();
  const entries = new WeakMap<object, Entry>();
  /** By the type of an action that is on its way, the entry whose saga put it. */
  const causes = new Map<string, Entry>();
  let waking: Entry | undefined;

  function write(place: Place, effect: string, subject: string, status: Step['status']) {
    const { entry, depth, isInGroup = false } = place;
    const step = { effect, subject, depth, isInGroup, status };
    if (entry.steps.length < STEPS_KEPT) entry.steps.push(step);
    return step;
  }

  /** The first effect after a `take` comes from the saga that took the action. */
  function wake(sagaId: number, entry: Entry) {
    const helper = watchers.get(sagaId);
    if (helper) write({ entry, depth: 0 }, helper, entry.type, 'done');
    places.set(sagaId, { entry, depth: helper ? 1 : 0 });
  }

  return {
    dispatched(action: Action, entry: Entry) {
      entries.set(action, entry);
      entry.causeId = causes.get(action.type)?.id;
      causes.delete(action.type);
      waking = undefined;
    },

    started(sagaId: number, entry: Entry) {
      places.set(sagaId, { entry, depth: 0 });
    },

    triggered(triggered: Triggered) {
      const { effectId, parentEffectId, effect } = triggered;
      if (waking) wake(parentEffectId, waking);
      waking = undefined;

      const place = places.get(parentEffectId);
      // A `take` is a saga waiting for a later action, not the work of this one.
      if (!place || effect?.type === 'TAKE') return;

      // typed-redux-saga wraps each effect of a `race` or an `all` in a generator, which gets no row.
      if (place.isInGroup && typeof effect?.next === 'function') {
        wrappers.add(effectId);
        places.set(effectId, place);
        return;
      }

      const subject = subjectOf(triggered);
      running.set(effectId, write(place, kindOf(triggered), subject, 'running'));
      const isInGroup = place.isInGroup || effect?.type === 'RACE' || effect?.type === 'ALL';
      places.set(effectId, { entry: place.entry, depth: place.depth + 1, isInGroup });
      if (effect?.type === 'PUT') {
        causes.set(subject === CALL_HISTORY_METHOD ? LOCATION_CHANGE : subject, place.entry);
      }
    },

    ended(effectId: number, status: Step['status'], result?: unknown) {
      if (wrappers.delete(effectId)) {
        places.delete(effectId);
        return;
      }

      const step = running.get(effectId);
      running.delete(effectId);
      if (step) step.status = status;
      // A `put` resolves to an action too, but it has a step.
      else waking = entries.get(result as object) ?? waking;

      // A fork has ended as soon as it has begun, while its saga goes on.
      if (step && step.effect !== 'fork') places.delete(effectId);
      const helper = watchers.get(effectId);
      if (step && helper) step.subject = helper;
    },

    forget(entry: Entry) {
      for (const [effectId, place] of places) {
        if (place.entry === entry) places.delete(effectId);
      }
    },
  };
}
