import { is, List, Map, OrderedMap, OrderedSet, Record, Set } from 'immutable';
import fc from 'testing/properties';
import { hideSecrets } from '../secrets';
import { deserialize, serialize } from '../serialize';

const roundTrip = (value) => deserialize(JSON.parse(JSON.stringify(serialize(value))));

describe('serialize', () => {
  it('brings back any JSON unchanged', () => {
    fc.assert(
      fc.property(fc.json(), (text) => {
        const value = JSON.parse(text);
        expect(JSON.stringify(roundTrip(value))).toBe(JSON.stringify(value));
      }),
    );
  });

  it.each([
    List([1, Map({ a: Set(['b']) })]),
    OrderedMap([
      [2, 'b'],
      [1, 'a'],
    ]),
    OrderedSet(['z', 'a']),
  ])('brings back %s', (value) => {
    expect(is(roundTrip(value), value)).toBe(true);
  });

  it('brings back a Record with its defaults', () => {
    const record = roundTrip(Record({ count: 0, note: undefined })({ count: 3, note: 'x' }));
    expect(record.toJS()).toEqual({ count: 3, note: 'x' });
    expect(record.delete('count').count).toBe(0);
  });

  it('brings back a date, and an object that only looks tagged', () => {
    const value = { at: new Date(5), fake: { $type: 'List' } };
    expect(roundTrip(value)).toEqual(value);
  });

  it('cuts cycles, and leaves out what is not data', () => {
    const value = { node: document.body, run() {}, error: new TypeError('no') };
    value.self = value;
    expect(serialize(value)).toEqual({
      node: null,
      run: null,
      error: { name: 'TypeError', message: 'no' },
      self: null,
    });
  });

  it('refuses a type that it does not know', () => {
    expect(() => deserialize({ $type: 'Function' })).toThrow('Unknown $type "Function"');
  });
});

describe('hideSecrets', () => {
  it('finds secrets in objects, Records, Maps and addresses', () => {
    const state = {
      form: { password: 'hunter2', email: 'kept@example.com', showPassword: true },
      session: Record({ csrfToken: null })({ csrfToken: 'hunter2' }),
      headers: Map({ Authorization: 'hunter2' }),
      links: ['/back?access_token=hunter2&page=2', 'postgres://app:hunter2@db/app'],
    };
    const text = JSON.stringify(serialize(state, hideSecrets));

    expect(text).not.toContain('hunter2');
    expect(text).toContain('kept@example.com');
    expect(text).toContain('"showPassword":true');
    expect(text).toContain('&page=2');
  });

  it('keeps the translation of the word "password"', () => {
    const messages = { 'app.Login.password': [{ type: 0, value: 'Passwort' }] };
    expect(serialize(messages, hideSecrets)).toEqual(messages);
  });
});
