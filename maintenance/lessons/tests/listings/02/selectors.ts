import { sliceSelector } from 'store/selectors';
import { KEY } from './constants';
import { initialState } from './reducer';

export const selectMyVersion = sliceSelector(KEY, initialState);
