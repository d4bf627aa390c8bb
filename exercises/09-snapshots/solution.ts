import { Record } from 'immutable';
import { createSnapshots } from 'store/snapshots';

export const preview = (fontSize: number) => ({ type: 'reader/PREVIEW', fontSize }) as const;
export const cancel = () => ({ type: 'reader/CANCEL' }) as const;
export const keep = () => ({ type: 'reader/KEEP' }) as const;
export const turnPage = () => ({ type: 'reader/TURN_PAGE' }) as const;

type Action = ReturnType<typeof preview | typeof cancel | typeof keep | typeof turnPage>;

const initialState = Record({ page: 1, fontSize: 16, saved: null as object | null })();

const snapshots = createSnapshots('saved', ['fontSize']);

export function reducer(state = initialState, action: Action) {
  switch (action.type) {
    case 'reader/PREVIEW':
      return snapshots.take(state).set('fontSize', action.fontSize);
    case 'reader/CANCEL':
      return snapshots.apply(state);
    case 'reader/KEEP':
      return state.set('saved', null);
    case 'reader/TURN_PAGE':
      return state.set('page', state.page + 1);
    default:
      return state;
  }
}
