import createHistory from './createHistory';

export default createHistory();
