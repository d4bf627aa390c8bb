import { Record, type RecordOf } from 'immutable'; // @suit-line
import type { ActionOf } from 'store/types'; // @suit-line
import type * as actions from './actions'; // @suit-line
import { LOAD_VERSION, VERSION_LOADED } from './constants'; // @suit-line
import type { ServerState } from './types'; // @suit-line

// @suit-start
export const serverInitialState = Record<ServerState>({ version: null })();

/** What the API says about itself */
function serverReducer(state: RecordOf<ServerState>, action: ActionOf<typeof actions>) {
  switch (action.type) {
    case LOAD_VERSION:
      return state;
    case VERSION_LOADED:
      return state.set('version', action.payload);
    default:
      return state;
  }
}

export const initialState = Record({ server: serverInitialState })();

export default function suitReducer(state = initialState, action: ActionOf<typeof actions>) {
  return state.set('server', serverReducer(state.server, action));
}
// @suit-end
