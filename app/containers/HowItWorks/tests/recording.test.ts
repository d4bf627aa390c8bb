import { push } from 'connected-react-router';
import { fromJS, List } from 'immutable';
import { call, debounce, delay, put, race, take, takeEvery, takeLatest } from 'typed-redux-saga';
import { getInjector } from 'store/injection';
import { selectQuery } from 'store/selectors';
import { createTestStore } from 'testing/renderWithProviders';
import changesBetween from '../recording/changes';
import { STEPS_KEPT } from '../recording/effects';
import { wasCancelled } from '../recording/entry';
import { selectors } from '../recording/names';
import preview from '../recording/preview';
import record, { ENTRIES_KEPT } from '../recording/record';

let stop = () => {};
afterEach(() => stop());

/** The saga starts before the recording does, as the app's do. */
function recordWith(saga = function* () {}) {
  jest.useFakeTimers();
  const { store } = createTestStore();
  getInjector(store).injectSaga({ key: 'test', saga });
  let entries = [];
  stop = record(store, (latest) => (entries = latest));

  async function after(...actions) {
    actions.forEach((action) => store.dispatch(action));
    await jest.runAllTimersAsync();
    return entries;
  }
  return { store, after };
}

const stepsOf = ({ steps }) => steps.map(({ effect, status }) => `${effect} ${status}`);

describe('record', () => {
  it('keeps only the latest actions', async () => {
    const actions = Array.from({ length: ENTRIES_KEPT + 5 }, () => ({ type: 'tick' }));
    const entries = await recordWith().after(...actions);
    expect([entries.length, entries[0].id]).toEqual([ENTRIES_KEPT, 6]);
  });

  it('keeps only the first effects of an action', async () => {
    const [entry] = await recordWith(function* () {
      yield* take('go');
      for (let n = 0; n < STEPS_KEPT + 5; n += 1) yield* call(Math.abs, n);
    }).after({ type: 'go' });
    expect(entry.steps).toHaveLength(STEPS_KEPT);
  });

  it('gives a late effect to the action that caused it, not to the latest', async () => {
    const [, typed, other, saved] = await recordWith(function* () {
      yield* debounce(100, 'typed', function* () {
        yield* put({ type: 'saved' });
      });
    }).after({ type: 'typed' }, { type: 'typed' }, { type: 'other' });

    expect(stepsOf(typed)).toEqual(expect.arrayContaining(['debounce done', 'put done']));
    expect([other.steps, saved.causeId]).toEqual([[], typed.id]);
  });

  it('marks an effect that failed, and keeps its arguments and the password out', async () => {
    const refuse = () => Promise.reject(new Error('No'));
    const [entry] = await recordWith(function* () {
      yield* takeEvery('signIn', function* ({ password }) {
        try {
          yield* call(refuse, password);
        } catch {
          yield* put(push('/'));
        }
      });
    }).after({ type: 'signIn', password: 'swordfish' });

    expect(stepsOf(entry)).toEqual(['takeEvery done', 'fork done', 'call failed', 'put done']);
    expect(JSON.stringify(entry)).not.toContain('swordfish');
  });

  it('counts an action as cancelled with its worker, but not with the loser of a race', async () => {
    function* slow() {
      yield* delay(200);
    }
    const entries = await recordWith(function* () {
      yield* takeLatest('go', function* () {
        yield* race([delay(100), call(slow)]);
      });
    }).after({ type: 'go' }, { type: 'go' });

    expect(stepsOf(entries[1]).slice(-4)).toEqual([
      'race done',
      'delay done',
      'call cancelled',
      'delay cancelled',
    ]);
    expect(entries.map(wasCancelled)).toEqual([true, false]);
  });

  it('names a selector only for the action that made it recompute', async () => {
    // Jest has no loader to name it.
    Object.assign(selectors, { selectQuery });
    const { store, after } = recordWith();
    store.subscribe(() => selectQuery(store.getState()));
    const location = { pathname: '/', search: '?never=seen', hash: '' };
    const moved = { type: '@@router/LOCATION_CHANGE', payload: { location, action: 'PUSH' } };

    const entries = await after(moved, { type: 'other' });
    expect(entries.map((entry) => entry.selectors)).toEqual([['selectQuery'], []]);
  });
});

describe('preview', () => {
  it('shortens long lists, long texts and values that hold themselves', () => {
    const loop = { text: 'x'.repeat(5000) };
    Object.assign(loop, { loop });

    expect(JSON.parse(preview(List([1, 2, 3, 4, 5])))).toEqual([1, 2, '+3']);
    expect(preview(loop).length).toBeLessThan(1500);
  });

  it('writes what JSON has no form for', () => {
    expect([1n, new Error('No'), undefined].map((value) => preview(value))).toEqual([
      '"1"',
      '"Error: No"',
      'undefined',
    ]);
  });
});

describe('changesBetween', () => {
  it('lists only what differs, and hides a secret with all that is inside it', () => {
    const state = (n) => fromJS({ a: { same: 0, n, csrfToken: `t${n}`, credentials: { pin: n } } });

    expect(changesBetween(state(1), state(2))).toEqual([
      { path: 'a.n', before: '1', after: '2' },
      { path: 'a.csrfToken', before: '"[hidden]"', after: '"[hidden]"' },
      { path: 'a.credentials', before: '"[hidden]"', after: '"[hidden]"' },
    ]);
  });
});
