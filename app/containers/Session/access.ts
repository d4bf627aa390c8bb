import callApi from './callApi';
import failures from './failures';
import { may } from './may';
import perUser from './perUser';
import SignedInPages from './SignedInPages';

/** For `createResource`: its pages offer what the user may do, and its slice is emptied for the next user. */
export default { callApi, may, perUser, Guard: SignedInPages, failures };
