import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { initialState } from './reducer';

const selectSlice = sliceSelector(KEY, initialState);

export const selectVersion = (state: RootState) => selectSlice(state).version;
