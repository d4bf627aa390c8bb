import { Map, Record } from 'immutable';
import type { Failure } from 'api/failure';
import type * as sessionActions from 'containers/Session/actions';
import { AUTHENTICATED, SESSION_LOADED, SIGNED_OUT } from 'containers/Session/constants';
import type { NewLink } from 'shared/board/types';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { CHANGE_DRAFT, CLOSE_FORM, LINK_SAVED, SAVE_FAILED, SAVE_STARTED } from './constants';

interface Draft extends NewLink {
  /** The checked link while it is being saved. The typed text stays until that has worked. */
  pending: NewLink | null;
  failure: Failure | null;
}

export const EMPTY_DRAFT: Draft = { url: '', description: '', pending: null, failure: null };

export const initialState = Record({
  authorId: null as number | null,
  byTopic: Map<string, Draft>(),
})();

function change(state: typeof initialState, slug: string, values: Partial<Draft>) {
  const draft = { ...state.byTopic.get(slug, EMPTY_DRAFT), ...values };
  return state.set('byTopic', state.byTopic.set(slug, draft));
}

type Action = ActionOf<typeof actions> | ActionOf<typeof sessionActions>;

export default function draftsReducer(state = initialState, action: Action) {
  switch (action.type) {
    case CHANGE_DRAFT:
      return change(state, action.slug, action.text).set('authorId', action.authorId);
    case CLOSE_FORM:
      return change(state, action.slug, { failure: null });
    case SAVE_STARTED:
      return change(state, action.slug, { pending: action.link, failure: null });
    case SAVE_FAILED:
      return change(state, action.slug, { pending: null, failure: action.failure });
    case LINK_SAVED:
      return state.set('byTopic', state.byTopic.delete(action.slug));
    case AUTHENTICATED:
    case SESSION_LOADED: {
      // Drafts outlast an expired session, but only for the user who typed them.
      const { user } = action.info;
      return user && user.id !== state.authorId ? initialState : state;
    }
    case SIGNED_OUT:
      return initialState;
    default:
      return state;
  }
}
