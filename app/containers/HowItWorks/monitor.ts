import type { SagaMonitor } from 'redux-saga';

/** Selectors and sagas by name, a module each. The toolchain's namesLoader.ts adds them. */
export const namedByBuild: Record<string, unknown>[] = [];

/** The helper, such as `takeLatest`, that each watcher was started with, by the id of its effect. */
export const watchers = new Map<number, string>();

/** Watchers start long before the panel opens, and nothing in their later effects names them. */
export function noteWatcher(effectId: number, result?: { meta?: { name?: string } }) {
  const helper = /^\w+(?=\()/.exec(result?.meta?.name ?? '');
  if (helper) watchers.set(effectId, helper[0]);
}

/** redux-saga looks each method up anew, so the panel can put its own in while it is open. */
export const sagaMonitor: SagaMonitor = { effectResolved: noteWatcher };
