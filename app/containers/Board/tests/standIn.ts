// What api/board/tests/standIn exported, for tests that still import it.
import { mockAccounts } from 'containers/Session/tests/mockAccounts';
import { serveBoard } from './mockBoard';

export { OTHER_USER, PASSWORD, USER } from 'containers/Session/tests/mockAccounts';
export { refusal } from 'testing/mockApi';
export { createLink } from './mockBoard';

export const mockBoard = (data = {}) => mockAccounts({ links: [], serve: serveBoard, ...data });
