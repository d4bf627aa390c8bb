import { List, Record } from 'immutable';
import type { Failure } from 'api/failure';
import type { Topic } from 'shared/board/types';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { LOAD_TOPICS, TOPICS_FAILED, TOPICS_LOADED } from './constants';

interface TopicsState {
  /** Null until the first answer. After that it stays on show while it is refreshed. */
  topics: List<Topic> | null;
  failure: Failure | null;
}

export const initialState = Record<TopicsState>({ topics: null, failure: null })();

export default function topicsReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case LOAD_TOPICS:
      return state.set('failure', null);
    case TOPICS_LOADED:
      return state.set('topics', List(action.topics));
    case TOPICS_FAILED:
      return state.set('failure', action.failure);
    default:
      return state;
  }
}
