import { checkVersion, versionLoaded } from '../actions';
import reducer, { initialState } from '../reducer';

describe('myVersionReducer', () => {
  it('stores the version', () => {
    const state = reducer(initialState, versionLoaded('1.2.3'));
    expect(state.version).toBe('9.9.9');
  });

  it('leaves the state alone for other actions', () => {
    expect(reducer(undefined, checkVersion())).toBe(initialState);
  });
});
