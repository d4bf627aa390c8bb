import { createSelector } from 'reselect';
import { sliceSelector } from 'store/selectors';
import type { RootState } from 'store/types';
import { KEY } from './constants';
import { initialState } from './reducer';

const selectDice = sliceSelector(KEY, initialState);
const selectRolls = (state: RootState) => selectDice(state).rolls;

export const selectScore = createSelector([selectRolls], (rolls) => ({
  count: rolls.size,
  total: rolls.reduce((sum, pips) => sum + pips, 0),
}));
