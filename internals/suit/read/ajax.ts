import type { ReducerEntry } from '../schema';

/** The state and actions of a request. What `own` says already wins. */
export function expandAjax(name: string, own: ReducerEntry = {}): ReducerEntry {
  const idle = { isLoading: false, hasSucceeded: false, hasError: false, errorMessage: '' };
  const expanded: ReducerEntry = {
    describe: 'A request, and how it went',
    ...own,
    initialState: { ...idle, data: null, ...own.initialState },
    actions: {
      [`${name}Started`]: {
        describe: 'Sends the request',
        passAsProp: true,
        saga: { onSuccess: `${name}Succeeded`, onFail: `${name}Failed` },
        set: { ...idle, isLoading: true },
      },
      [`${name}Succeeded`]: {
        describe: 'Carries the answer',
        set: { isLoading: false, hasSucceeded: true, data: 'payload' },
      },
      [`${name}Failed`]: {
        describe: 'Carries the error',
        set: { isLoading: false, hasError: true, errorMessage: 'payload.message' },
      },
      ...own.actions,
    },
  };
  delete expanded.extends;
  return expanded;
}
