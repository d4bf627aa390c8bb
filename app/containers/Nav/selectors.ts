import { createStructuredSelector } from 'reselect';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { initialState } from './state';

const selectUI = sliceSelector(KEY, initialState);

export const selectNavIsOpen = (state: RootState) => selectUI(state).navIsOpen;

export const selectColours = createStructuredSelector({
  headingIsLight: (state: RootState) => selectUI(state).headingIsLight,
  logoIsLight: (state: RootState) => selectUI(state).logoIsLight,
  footerIsLight: (state: RootState) => selectUI(state).footerIsLight,
});
