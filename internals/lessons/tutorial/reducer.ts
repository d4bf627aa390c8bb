import { List, Record } from 'immutable';
import type { ActionOf } from 'store/types';
import type * as actions from './actions';
import { ROLLED } from './constants';

export const initialState = Record({ rolls: List<number>() })();

export default function diceReducer(state = initialState, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case ROLLED:
      return state.update('rolls', (rolls) => rolls.push(action.pips));
    default:
      return state;
  }
}
