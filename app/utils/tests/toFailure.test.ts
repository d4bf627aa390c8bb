import { ResponseError, toFailure } from '../request';

describe('toFailure', () => {
  it.each([
    [new ResponseError(new Response('', { status: 503 })), { message: '503', status: 503 }],
    [Object.assign(new Error('Sold out'), { code: 7 }), { message: 'Sold out', code: 7 }],
    [{ code: 7 }, { message: '', code: 7 }],
    ['Oops', { message: 'Oops' }],
  ])('makes plain data of %s', (error, failure) => {
    expect(toFailure(error)).toStrictEqual(failure);
  });
});
