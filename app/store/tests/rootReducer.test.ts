import { Map, Record } from 'immutable';
import { createTestStore } from 'testing/renderWithProviders';
import { getInjector } from '../injection';

const counter = (state = Record({ count: 0, step: 1 })(), action) =>
  action.type === 'ADD' ? state.set('count', state.count + state.step) : state;

function storeWith(key, reducer, state = {}) {
  const { store } = createTestStore({ state });
  getInjector(store).injectReducer({ key, reducer });
  return store;
}

describe('the root state', () => {
  it('can be read as a property, with get and with getIn', () => {
    const state = storeWith('counter', counter).getState();

    expect(state.counter.count).toBe(0);
    expect(state.get('counter')).toBe(state.counter);
    expect(state.getIn(['counter', 'step'])).toBe(1);
    expect(state.get('absent', 'fallback')).toBe('fallback');
  });

  it('keeps its identity through an action that nobody handles', () => {
    const store = storeWith('counter', counter);
    const before = store.getState();
    store.dispatch({ type: 'IGNORED' });
    expect(store.getState()).toBe(before);
  });

  it.each([
    ['an object', { counter: { count: 5 } }],
    ['a Map', Map({ counter: Map({ count: 5 }) })],
  ])('holds a slice preloaded in %s until its reducer arrives and completes it', (_, state) => {
    const store = storeWith('counter', counter, state);
    store.dispatch({ type: 'ADD' });
    expect(store.getState().counter.toJS()).toEqual({ count: 6, step: 1 });
  });

  it('completes a Record inside a Record too', () => {
    const initial = Record({ inner: Record({ a: 1, b: 2 })() })();
    const store = storeWith('outer', (state = initial) => state, { outer: { inner: { a: 9 } } });
    expect(store.getState().outer.inner.toJS()).toEqual({ a: 9, b: 2 });
  });

  it('leaves a preloaded slice alone when it is no Record', () => {
    const store = storeWith('plain', (state = { a: 1 }) => state, { plain: { b: 2 } });
    expect(store.getState().plain).toEqual({ b: 2 });
  });

  it.each(['size', 'get', 'constructor', ''])('refuses the key "%s"', (key) => {
    expect(() => storeWith(key, counter)).toThrow('cannot name a slice');
  });

  it('refuses to replace the router', () => {
    expect(() => storeWith('router', counter)).toThrow('Two different reducers use the key');
  });

  it('names a reducer that returns undefined', () => {
    expect(() => storeWith('lazy', () => undefined)).toThrow('"lazy" reducer returned undefined');
  });
});
