import { readPreference, savePreference } from 'utils/preferences';

// Scripts cannot see the session's cookie. This spares a signed-out visitor the session's code.
const NAME = 'signedIn';

export const wasSignedIn = () => readPreference(NAME) === 'true';

export const rememberSignedIn = (isSignedIn: boolean) => savePreference(NAME, `${isSignedIn}`);
