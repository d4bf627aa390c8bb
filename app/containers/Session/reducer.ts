import { Record } from 'immutable';
import type { Failure } from 'api/failure';
import type { Offers } from 'shared/accounts/types';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import type { User } from './backEnd';
import {
  AUTHENTICATED,
  LOAD_SESSION,
  SESSION_EXPIRED,
  SESSION_FAILED,
  SESSION_LOADED,
  SIGN_OUT,
  SIGNED_OUT,
} from './constants';

type Visitor = { status: 'unknown' | 'signedOut' | 'expired' } | { status: 'signedIn'; user: User };

interface SessionState {
  visitor: Visitor;
  /** Whose data the page holds. It outlasts an expired session, as their drafts do. */
  ownerId: User['id'] | null;
  csrfToken: string;
  offers: Offers;
  /** Why the session could not be loaded or ended. */
  failure: Failure | null;
}

export const initialState = Record<SessionState>({
  visitor: { status: 'unknown' },
  ownerId: null,
  csrfToken: '',
  offers: {},
  failure: null,
})();

export default function sessionReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case LOAD_SESSION:
    case SIGN_OUT:
      return state.set('failure', null);
    case SESSION_LOADED:
    case AUTHENTICATED:
    case SIGNED_OUT: {
      const { user, csrfToken, offers = state.offers } = action.info;
      const next = initialState.merge({ csrfToken, offers });
      if (user) return next.merge({ visitor: { status: 'signedIn', user }, ownerId: user.id });
      // A user who is gone without having signed out may come back.
      const ownerId = action.type === SIGNED_OUT ? null : state.ownerId;
      return next.merge({
        visitor: { status: ownerId === null ? 'signedOut' : 'expired' },
        ownerId,
      });
    }
    case SESSION_FAILED:
      return state.set('failure', action.failure);
    case SESSION_EXPIRED:
      return state.set('visitor', { status: 'expired' });
    default:
      return state;
  }
}
