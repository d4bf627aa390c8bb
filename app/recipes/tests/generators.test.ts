import { call, put } from 'redux-saga/effects';

it('a generator pauses at each yield, and is handed a value to go on with', () => {
  function* greet() {
    const name = yield 'Who is there?';
    yield `Hello, ${name}`;
  }
  const talk = greet();

  expect(talk.next().value).toBe('Who is there?');
  expect(talk.next('Ada').value).toBe('Hello, Ada');
  expect(talk.next().done).toBe(true);
});

it('an effect only describes the work', () => {
  expect(call(Math.max, 1, 2)).toMatchObject({
    type: 'CALL',
    payload: { fn: Math.max, args: [1, 2] },
  });
  expect(put({ type: 'DONE' })).toMatchObject({
    type: 'PUT',
    payload: { action: { type: 'DONE' } },
  });
});
