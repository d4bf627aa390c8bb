import { sliceSelector } from 'store/selectors';
import { KEY } from './constants';
import { initialState } from './reducer';

export const selectLogin = sliceSelector(KEY, initialState);
