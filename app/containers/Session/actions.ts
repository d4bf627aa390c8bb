import type { Failure } from 'api/failure';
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
import type { Session } from './types';

type SessionInfo = Session<User>;

// What the user does

export const loadSession = () => ({ type: LOAD_SESSION }) as const;

export const signOut = () => ({ type: SIGN_OUT }) as const;

// What the sagas report

export const sessionLoaded = (info: SessionInfo) => ({ type: SESSION_LOADED, info }) as const;

export const sessionFailed = (failure: Failure) => ({ type: SESSION_FAILED, failure }) as const;

export const sessionExpired = () => ({ type: SESSION_EXPIRED }) as const;

export const authenticated = (info: SessionInfo) => ({ type: AUTHENTICATED, info }) as const;

/** Every slice that holds something of the user's must drop it on this action. */
export const signedOut = (info: SessionInfo) => ({ type: SIGNED_OUT, info }) as const;
