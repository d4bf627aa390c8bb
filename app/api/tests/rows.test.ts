import { PAGE_SIZE } from 'shared/list';
import { readPage, readRow } from '../rows';

const ROWS = Array.from({ length: PAGE_SIZE }, (_, index) => ({ id: index + 1 }));

const read = (json, headers = {}) =>
  readPage({ json, headers: new Headers(headers), page: 1 }, readRow);

describe('another back end’s rows', () => {
  it.each([
    [true, undefined, ROWS, {}],
    [false, 20, ROWS, { 'X-Total-Count': '20' }],
    [true, undefined, ROWS, { Link: '</a?page=2>; rel="next"' }],
    [false, undefined, ROWS, { Link: '</a?page=1>; rel="first"' }],
    [false, undefined, { results: ROWS, next: null }, {}],
    [true, 21, { data: ROWS, total: 21 }, {}],
    [false, 20, { content: ROWS, totalElements: 20 }, {}],
    [true, 20, { items: ROWS, total: 20, hasNext: true }, {}],
  ])(
    'are read from a usual shape, with hasNext %s and total %s',
    (hasNext, total, json, headers) => {
      expect(read(json, headers)).toEqual({ items: ROWS, hasNext, total });
    },
  );

  it('may each be wrapped, unless `data` is a field', () => {
    expect(readRow({ data: { id: 'a' } })).toEqual({ id: 'a' });
    expect(readRow({ id: 1, data: { id: 2 } }).id).toBe(1);
  });

  it('are refused if they are no list, or lack ids', () => {
    expect(() => read({ things: ROWS })).toThrow('no list');
    expect(() => read([{ uuid: 'a' }])).toThrow('id');
  });
});
