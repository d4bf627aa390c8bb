import { createMemoryHistory, type History } from 'history';
import createBrowserHistory from './browserHistory';
import { BASE_PATH } from './settings';

export const createHistory = (): History => createBrowserHistory(BASE_PATH);

// Prerendering has no address bar, but may still reach a module that imports this one.
export default typeof window === 'undefined' ? createMemoryHistory() : createHistory();
