import { sliceSelector } from 'store/sliceSelector';
import { KEY } from './constants';
import { initialState } from './reducer';

export const selectLogin = sliceSelector(KEY, initialState);
