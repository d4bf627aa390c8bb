import { List, Record, Set } from 'immutable';
import type { Failure } from 'api/failure';
import type { signedOut } from 'containers/Session/actions';
import { SIGNED_OUT } from 'containers/Session/constants';
import type { Link, Topic } from 'shared/board/types';
import type { ActionOf } from 'store/types';
import type { linkSaved } from '../AddLink/actions';
import { LINK_SAVED } from '../AddLink/constants';
import type * as actions from './actions';
import {
  DELETE_FAILED,
  DELETE_LINK,
  LINK_DELETED,
  LINKS_FAILED,
  LINKS_LOADED,
  LOAD_LINKS,
} from './constants';

type RequestState = { status: 'loading' | 'loaded' } | { status: 'failed'; failure: Failure };

interface LinksState {
  slug: string;
  /** Null until the first page arrives. */
  topic: Topic | null;
  links: List<Link>;
  next: number | null;
  /** The latest request, and the page that it asked for. */
  request: RequestState;
  before: number | null;
  /** Hidden at once, but kept in `links` in case the server refuses. */
  deletedIds: Set<number>;
  deleteFailure: Failure | null;
}

export const initialState = Record<LinksState>({
  slug: '',
  topic: null,
  links: List(),
  next: null,
  request: { status: 'loading' },
  before: null,
  deletedIds: Set(),
  deleteFailure: null,
})();

type Action = ActionOf<typeof actions> | ReturnType<typeof linkSaved | typeof signedOut>;

export default function linksReducer(state = initialState, action: Action) {
  switch (action.type) {
    case LOAD_LINKS: {
      const { slug, before } = action;
      const kept = slug === state.slug ? state : initialState;
      return kept.merge({ slug, before, request: { status: 'loading' } });
    }
    case LINKS_LOADED: {
      const { topic, links, next } = action.page;
      // A link that was sent again is at the top already, and may come up in a later page.
      const shown = state.before === null ? List<Link>() : state.links;
      const ids = Set(shown.map(({ id }) => id));
      const all = shown.concat(links.filter(({ id }) => !ids.has(id)));
      return state.merge({ topic, links: all, next, request: { status: 'loaded' } });
    }
    case LINKS_FAILED:
      return state.set('request', { status: 'failed', failure: action.failure });
    case LINK_SAVED: {
      if (action.slug !== state.slug) return state;
      const others = state.links.filter(({ id }) => id !== action.link.id);
      return state.set('links', others.unshift(action.link));
    }
    case DELETE_LINK:
      return state.merge({ deletedIds: state.deletedIds.add(action.id), deleteFailure: null });
    case LINK_DELETED:
      return state.update('links', (links) => links.filter(({ id }) => id !== action.id));
    case DELETE_FAILED:
      return state.merge({
        deletedIds: state.deletedIds.delete(action.id),
        deleteFailure: action.failure,
      });
    case SIGNED_OUT:
      return state.set('deleteFailure', null);
    default:
      return state;
  }
}
