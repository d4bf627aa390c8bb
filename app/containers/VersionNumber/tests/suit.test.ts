import { renderHook } from '@testing-library/react'; // @suit-line
import { createElement } from 'react'; // @suit-line
import { Provider } from 'react-redux'; // @suit-line
import { runSaga, stdChannel } from 'redux-saga'; // @suit-line
import { delay } from 'typed-redux-saga'; // @suit-line
import { createRootState } from 'store/rootReducer'; // @suit-line
import { createTestStore } from 'testing/renderWithProviders'; // @suit-line
import * as actions from '../actions'; // @suit-line
import { KEY } from '../constants'; // @suit-line
import suitReducer, { initialState } from '../reducer'; // @suit-line
import suitSaga, { loadVersionWorker } from '../saga'; // @suit-line
import { makeSelectServer, makeSelectServerVersion } from '../selectors'; // @suit-line
import useSuit from '../useSuit'; // @suit-line

// @suit-start
describe('the server reducer', () => {
  const fields = { version: 'old version' };
  const before = initialState.mergeIn(['server'], fields);

  it('starts as suit.json says, and ignores other actions', () => {
    expect(suitReducer(undefined, { type: 'other' }).server.toObject()).toEqual({ version: null });
    expect(suitReducer(before, { type: 'other' })).toBe(before);
  });

  it('changes nothing on loadVersion', () => {
    const after = suitReducer(before, actions.loadVersion()).server;
    expect(after.toObject()).toEqual(fields);
  });

  it('sets its fields, and no others, on versionLoaded', () => {
    const after = suitReducer(before, actions.versionLoaded('the payload')).server;
    expect(after.toObject()).toEqual({ ...fields, version: 'the payload' });
  });

  it('is read by its selectors', () => {
    const state = createRootState({ [KEY]: before });
    expect(makeSelectServer()(state)).toBe(before.server);
    expect(makeSelectServerVersion()(state)).toBe(fields.version);
  });
});

/** Runs the sagas on `incoming`, with `answer` standing in for `work` and taking a moment. */
async function runSagas(work, incoming, answer = () => 'the result') {
  const run = { started: [], finished: 0, dispatched: [] };
  function* fn(...args) {
    run.started.push(args);
    yield* delay(1);
    run.finished += 1;
    return answer();
  }
  const standIn = (next) => (effect) =>
    next(effect.payload?.fn === work ? { ...effect, payload: { ...effect.payload, fn } } : effect);

  jest.useFakeTimers();
  const channel = stdChannel();
  const dispatch = (action) => run.dispatched.push(action);
  runSaga({ channel, dispatch, effectMiddlewares: [standIn] }, suitSaga);
  incoming.forEach(channel.put);
  await jest.runAllTimersAsync();
  return run;
}

describe('the saga of loadVersion', () => {
  const action = actions.loadVersion();

  it('calls its worker', async () => {
    const { started } = await runSagas(loadVersionWorker, [action]);
    expect(started).toEqual([[action]]);
  });

  it('starts only the first of three in a row', async () => {
    const { started, finished } = await runSagas(loadVersionWorker, [action, action, action]);
    expect([started.length, finished]).toEqual([1, 1]);
  });
});

describe('useSuit', () => {
  function renderProps() {
    const { store } = createTestStore();
    const dispatch = jest.spyOn(store, 'dispatch').mockImplementation();
    const wrapper = ({ children }) => createElement(Provider, { store, children });
    return { props: renderHook(useSuit, { wrapper }).result.current, dispatch };
  }

  it('gives the props that suit.json declares', () => {
    expect(renderProps().props).toEqual({
      serverVersion: null,
      submitLoadVersion: expect.any(Function),
    });
  });

  it('dispatches on submitLoadVersion', () => {
    const { props, dispatch } = renderProps();
    props.submitLoadVersion();
    expect(dispatch.mock.calls).toEqual([[actions.loadVersion()]]);
  });
});
// @suit-end
