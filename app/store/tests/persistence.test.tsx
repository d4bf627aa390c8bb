import { waitFor } from '@testing-library/react';
import { List, Map, Record } from 'immutable';
import { renderWithProviders } from 'testing/renderWithProviders';
import injectReducer from 'utils/injectReducer';

const KEY = 'bedplate:state:notes';
const Notes = Record({ title: '', items: List() });

function visit({ persist = { version: 1 }, initial = Notes(), state = {} } = {}) {
  const reducer = (slice = initial, action) => (action.type === 'SET' ? action.to(slice) : slice);
  const Page = injectReducer({ key: 'notes', reducer, persist })(() => null);
  const { store } = renderWithProviders(<Page />, { state });

  return {
    notes: () => store.getState().notes,
    change(to) {
      store.dispatch({ type: 'SET', to });
      leave();
    },
  };
}

const leave = () => window.dispatchEvent(new Event('pagehide'));

const write = (options) =>
  visit(options).change((notes) => notes.merge({ title: 'Milk', items: List([1]) }));

const readBack = (options) => visit(options).notes();

describe('a persisted slice', () => {
  it('is back on the next visit, with its Immutable types', () => {
    write();
    expect(readBack()).toEqual(Notes({ title: 'Milk', items: List([1]) }));
  });

  it('opens what the first release stored', () => {
    localStorage.setItem(
      KEY,
      '{"version":1,"checksum":-1841520847,"fields":{"title":"Milk","items":{"$type":"List","value":[1]}}}',
    );
    expect(readBack().toJS()).toEqual({ title: 'Milk', items: [1] });
  });

  it('is saved soon after a change, without leaving the page', async () => {
    const reducer = (slice = { count: 0 }, { type }) => (type === 'ADD' ? { count: 1 } : slice);
    const Page = injectReducer({ key: 'notes', reducer, persist: { version: 1 } })(() => null);
    renderWithProviders(<Page />).store.dispatch({ type: 'ADD' });
    await waitFor(() => expect(localStorage.getItem(KEY)).toContain('"count":1'));
  });

  it.each([
    ['a plain object', { title: '' }, { title: 'Milk' }],
    ['a Map', Map({ title: '' }), Map({ title: 'Milk' })],
  ])('can be %s', (_, initial, changed) => {
    visit({ initial }).change(() => changed);
    expect(readBack({ initial })).toEqual(changed);
  });

  it('stores only what is picked', () => {
    write({ persist: { version: 1, pick: ({ title }) => ({ title }) } });
    expect(readBack().toJS()).toEqual({ title: 'Milk', items: [] });
  });

  it('does not overwrite a field that something else has set', () => {
    write();
    const notes = readBack({ state: { notes: { title: 'From the URL' } } });
    expect(notes.toJS()).toEqual({ title: 'From the URL', items: [1] });
  });

  it('is migrated from an older version', () => {
    write();
    const migrate = ({ title }, version) => ({ title: `${title} from ${version}` });
    expect(readBack({ persist: { version: 2, migrate } }).title).toBe('Milk from 1');
  });

  it.each([
    ['an older version without a migration', 1, 2],
    ['a later version', 3, 2],
  ])('leaves %s unused, and in storage', (_, stored, version) => {
    write({ persist: { version: stored } });
    expect(readBack({ persist: { version } }).title).toBe('');
    leave();
    expect(localStorage.getItem(KEY)).toContain('Milk');
  });

  it.each([
    ['cut short', (text) => text.slice(0, 30)],
    ['changed inside', (text) => text.replace('"List"', '"Set"')],
    ['something else', () => 'null'],
  ])('starts afresh when storage is %s', (_, damage) => {
    write();
    localStorage.setItem(KEY, damage(localStorage.getItem(KEY)));
    expect(readBack()).toEqual(Notes());
  });

  it.each(['getItem', 'setItem'])('works on when %s throws', (method) => {
    jest.spyOn(Storage.prototype, method).mockImplementation(() => {
      throw new Error('full or blocked');
    });
    const { notes, change } = visit();
    change((slice) => slice.set('title', 'Milk'));
    expect(notes().title).toBe('Milk');
  });
});
