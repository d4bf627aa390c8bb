import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { initialState } from './reducer';

export const selectSession = sliceSelector(KEY, initialState);

export const selectCsrfToken = (state: RootState) => selectSession(state).csrfToken;

export function selectUser(state: RootState) {
  const { visitor } = selectSession(state);
  return visitor.status === 'signedIn' ? visitor.user : null;
}
