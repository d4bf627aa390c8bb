import { createMemoryHistory } from 'history';
import createHistory from './createHistory';

// Prerendering has no address bar, but may still reach a module that imports this one.
export default typeof window === 'undefined' ? createMemoryHistory() : createHistory();
