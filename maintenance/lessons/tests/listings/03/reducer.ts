import { checkVersion, versionLoaded } from '../actions';
import reducer, { initialState } from '../reducer';

describe('myVersionReducer', () => {
  it('stores the version', () => {
    const state = reducer(initialState, versionLoaded('1.2.3'));
    expect(state.version).toBe('9.9.9');
  });

  it('counts each check', () => {
    const once = reducer(initialState, checkVersion());
    const twice = reducer(once, checkVersion());
    expect(twice.checks).toBe(2);
  });
});
