import callApi from './callApi';
import failures from './failures';
import perUser from './perUser';
import SignedInPages from './SignedInPages';

/** For `createResource`: its pages want a signed-in user, and its slice holds that user's rows only. */
export default { callApi, perUser, Guard: SignedInPages, failures };
