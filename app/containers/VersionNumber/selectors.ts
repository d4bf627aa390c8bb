import { sliceSelector } from 'store/selectors'; // @suit-line
import type { RootState } from 'store/types'; // @suit-line
import { KEY } from './constants'; // @suit-line
import { initialState } from './reducer'; // @suit-line

// @suit-start
const selectSlice = sliceSelector(KEY, initialState);

/** What the API says about itself */
export const makeSelectServer = () => (state: RootState) => selectSlice(state).server;

export const makeSelectServerVersion = () => (state: RootState) =>
  selectSlice(state).server.version;
// @suit-end
