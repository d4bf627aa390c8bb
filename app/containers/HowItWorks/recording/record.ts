import type { Action } from 'redux';
import type { SagaMonitor } from 'redux-saga';
import type { AppStore } from 'store/types';
import { noteWatcher, sagaMonitor } from '../monitor';
import traceEffects from './effects';
import type { Entry } from './entry';
import preview from './preview';
import watchSelectors from './recomputations';

export const ENTRIES_KEPT = 100;

/** Reports the latest actions to `onChange`, until the function that it returns is called. */
export default function record(store: AppStore, onChange: (entries: Entry[]) => void) {
  const entries: Entry[] = [];
  const effects = traceEffects();
  const takeRecomputed = watchSelectors();
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** The monitor hears of an action before the reducers do, so its outcome is read afterwards. */
  function completeLatest() {
    const [latest, recomputed] = [entries.at(-1), takeRecomputed()];
    if (!latest) return;
    latest.after = store.getState();
    latest.selectors = [...new Set([...latest.selectors, ...recomputed])];
  }

  // Later, because injection dispatches while React is rendering.
  function publishSoon() {
    if (timer !== undefined) return;
    // What recomputed while nothing happened is the work of the past's copy of the app.
    takeRecomputed();
    timer = setTimeout(() => {
      timer = undefined;
      completeLatest();
      onChange([...entries]);
    });
  }

  function actionDispatched(action: Action) {
    publishSoon();
    completeLatest();
    const { type, ...payload } = action;
    const entry: Entry = {
      id: (entries.at(-1)?.id ?? 0) + 1,
      type,
      payload: preview(payload),
      causeId: undefined,
      before: store.getState(),
      after: store.getState(),
      steps: [],
      selectors: [],
      hasRendered: false,
    };
    effects.dispatched(action, entry);
    entries.push(entry);
    for (const old of entries.splice(0, entries.length - ENTRIES_KEPT)) effects.forget(old);
  }

  const monitor: Required<SagaMonitor> = {
    actionDispatched,
    rootSagaStarted({ effectId }) {
      const latest = entries.at(-1);
      if (latest) effects.started(effectId, latest);
    },
    effectTriggered(triggered) {
      effects.triggered(triggered);
      publishSoon();
    },
    effectResolved(effectId, result: object) {
      noteWatcher(effectId, result);
      effects.ended(effectId, 'done', result);
      publishSoon();
    },
    effectRejected(effectId) {
      effects.ended(effectId, 'failed');
      publishSoon();
    },
    effectCancelled(effectId) {
      effects.ended(effectId, 'cancelled');
      publishSoon();
    },
  };

  const screen = new MutationObserver(() => {
    const latest = entries.at(-1);
    if (!latest) return;
    latest.hasRendered = true;
    // A component whose code has just arrived runs its selectors only now.
    completeLatest();
    publishSoon();
  });
  const app = document.getElementById('app');
  if (app)
    screen.observe(app, { subtree: true, childList: true, attributes: true, characterData: true });

  const idle = { ...sagaMonitor };
  Object.assign(sagaMonitor, monitor);

  return function stop() {
    Object.assign(sagaMonitor, idle);
    screen.disconnect();
    clearTimeout(timer);
  };
}
