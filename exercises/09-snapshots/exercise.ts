import { Record } from 'immutable';

export const preview = (fontSize: number) => ({ type: 'reader/PREVIEW', fontSize }) as const;
export const cancel = () => ({ type: 'reader/CANCEL' }) as const;
export const keep = () => ({ type: 'reader/KEEP' }) as const;
export const turnPage = () => ({ type: 'reader/TURN_PAGE' }) as const;

type Action = ReturnType<typeof preview | typeof cancel | typeof keep | typeof turnPage>;

const initialState = Record({ page: 1, fontSize: 16, saved: null as object | null })();

// 1. Let CANCEL return to the size from before the previews. Use createSnapshots from
//    'store/snapshots', and keep the snapshot in the field `saved`.
// 2. Let KEEP drop the snapshot, so that the size on show stays.

export function reducer(state = initialState, action: Action) {
  switch (action.type) {
    case 'reader/PREVIEW':
      return state.set('fontSize', action.fontSize);
    case 'reader/TURN_PAGE':
      return state.set('page', state.page + 1);
    default:
      return state;
  }
}
