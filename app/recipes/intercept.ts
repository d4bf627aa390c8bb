import type { Middleware } from 'redux';

export const MAX_LENGTH = 140;

export const postNote = (text: string) => ({ type: 'recipes/POST_NOTE', text }) as const;
export const noteRefused = () => ({ type: 'recipes/NOTE_REFUSED' }) as const;

export const checkNotes: Middleware =
  ({ dispatch }) =>
  (next) =>
  (anyAction) => {
    const action = anyAction as ReturnType<typeof postNote>;
    if (action.type !== 'recipes/POST_NOTE') return next(action);

    const text = action.text.trim();
    // `next` passes an action on. `dispatch` starts a new one from the top.
    return text.length > MAX_LENGTH ? dispatch(noteRefused()) : next(postNote(text));
  };
