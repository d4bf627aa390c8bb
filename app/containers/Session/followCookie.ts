import { eventChannel } from 'redux-saga';
import { call, put, take, takeLatest } from 'typed-redux-saga';
import { signedOut } from './actions';
import { checkSession } from './checkSession';
import { SIGNED_OUT } from './constants';
import { subscribeToCues } from './cues';
import { isAnnouncement, lastSignOut } from './tabs';

const needsCheck = (event: Event) =>
  event instanceof StorageEvent ? isAnnouncement(event) : !document.hidden;

/** Checks the session when another tab has changed it, and when this one is looked at again. */
export default function* followCookie() {
  const cues = eventChannel<string>((emit) =>
    subscribeToCues((event) => needsCheck(event) && emit(event.type)),
  );
  let knownSignOut = lastSignOut();

  function* follow() {
    // To the server, a sign-out looks like an expired session, which would keep the user's drafts.
    const signOut = lastSignOut();
    if (signOut && signOut !== knownSignOut) yield* put(signedOut({ user: null, csrfToken: '' }));
    yield* call(checkSession);
  }

  try {
    yield* takeLatest(cues, follow);
    while (true) {
      yield* take(SIGNED_OUT);
      knownSignOut = lastSignOut();
    }
  } finally {
    cues.close();
  }
}
