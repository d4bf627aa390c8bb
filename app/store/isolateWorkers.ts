import { isAction, type Action } from 'redux';
import type { EffectMiddleware } from 'redux-saga';
import type { ForkEffect } from 'redux-saga/effects';

const isFork = (effect: unknown): effect is ForkEffect =>
  (effect as { type?: unknown } | undefined)?.type === 'FORK';

const isGenerator = (value: unknown): value is Generator<unknown, unknown, unknown> =>
  typeof (value as Partial<Generator> | undefined)?.throw === 'function';

/**
 * Ends an error at the worker that threw it. redux-saga would pass it up, and cancel the watcher,
 * the watchers beside it and all their work. A worker is a fork that is handed an action last, as
 * by `takeEvery`, `takeLatest` and `debounce`.
 */
const isolateWorkers =
  (report: (error: unknown, context: string) => void): EffectMiddleware =>
  (next) =>
  (effect: unknown) => {
    const action: unknown = isFork(effect) && effect.payload.args.at(-1);
    if (!isFork(effect) || !isAction(action)) return next(effect);

    const worker = effect.payload.fn;
    function* fn(this: unknown, ...args: unknown[]): Generator<unknown, unknown, unknown> {
      try {
        const result: unknown = worker.apply(this, args);
        if (isGenerator(result)) return yield* result;
        return result instanceof Promise ? yield result : result;
      } catch (error) {
        report(error, `in the saga ${worker.name}, on ${(action as Action).type}`);
      }
    }
    // For saga monitors.
    Object.defineProperty(fn, 'name', { value: worker.name });
    next({ ...effect, payload: { ...effect.payload, fn } });
  };

export default isolateWorkers;
