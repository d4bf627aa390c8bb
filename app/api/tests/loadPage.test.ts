import { runSaga } from 'redux-saga';
import loadPage from '../loadPage';
import { readBatch, readRow } from '../rows';

const rowsOf = (count) => Array.from({ length: count }, (_, index) => ({ id: index + 1 }));

/** `serve` gives the JSON and the headers, or nothing for a 404. */
function load(paging, page, serve) {
  // eslint-disable-next-line require-yield -- The answer is there at once.
  function* ask(position) {
    const { json, headers } = serve(position) ?? {};
    if (!json) return { ok: false, failure: { code: 'not_found' } };
    return { ok: true, answer: readBatch({ json, headers: new Headers(headers) }, readRow) };
  }
  return runSaga({}, loadPage, paging, page, ask).result();
}

const byNumber =
  (shape) =>
  (all, size) =>
  ({ page }) => {
    const pages = Math.max(Math.ceil(all.length / size), 1);
    const rows = all.slice((page - 1) * size, page * size);
    const next = page < pages ? `http://back/rows?page=${page + 1}` : null;
    return shape({ rows, all, total: all.length, size, page, pages, next });
  };
const byOffset =
  (shape) =>
  (all, size) =>
  ({ skip, limit }) => {
    const rows = all.slice(skip, skip + Math.min(limit, size));
    return shape({
      rows,
      total: all.length,
      next: skip + rows.length < all.length ? '?skip=x' : null,
    });
  };
const byCursor =
  (shape) =>
  (all, size) =>
  ({ after = 'c0' }) => {
    const end = Number(after.slice(1)) + size;
    return shape(all.slice(end - size, end), end < all.length ? `c${end}` : null);
  };

const [PAGE, OFFSET] = [
  { page: 'page', size: 'size' },
  { offset: 'skip', size: 'limit' },
];

const BACK_ENDS = {
  'a bare array': [PAGE, byNumber(({ rows }) => ({ json: rows }))],
  'one that repeats its last page': [
    PAGE,
    byNumber(({ all, size, page, pages }) => ({
      json: all.slice((Math.min(page, pages) - 1) * size, page * size),
    })),
  ],
  'a total in a header': [
    PAGE,
    byNumber(({ rows, total }) => ({ json: rows, headers: { 'X-Total-Count': total } })),
  ],
  'a count of the page alone': [
    PAGE,
    byNumber(({ rows }) => ({ json: { data: rows, count: rows.length } })),
  ],
  'json-server 1': [
    PAGE,
    byNumber(({ rows, total, page, pages }) => ({
      json: { first: 1, next: page < pages ? page + 1 : null, pages, items: total, data: rows },
    })),
  ],
  Django: [
    PAGE,
    byNumber(({ rows, total, next, page, pages }) =>
      page > pages ? undefined : { json: { count: total, next, results: rows } },
    ),
  ],
  Laravel: [
    PAGE,
    byNumber(({ rows, total, next, pages }) => ({
      json: { data: rows, links: [{ url: null }], last_page: pages, next_page_url: next, total },
    })),
  ],
  'Laravel’s resources': [
    PAGE,
    byNumber(({ rows, total, next }) => ({
      json: { data: rows, links: { next }, meta: { total } },
    })),
  ],
  Spring: [
    { ...PAGE, first: 0 },
    (all, size) =>
      ({ page }) =>
        byNumber(({ rows, total, pages }) => ({
          json: { content: rows, totalElements: total, totalPages: pages, first: page === 0 },
        }))(
          all,
          size,
        )({ page: page + 1 }),
  ],
  'Spring Data REST': [
    PAGE,
    byNumber(({ rows, total, pages }) => ({
      json: {
        ...(total > 0 && { _embedded: { pets: rows } }),
        page: { totalElements: total, totalPages: pages },
      },
    })),
  ],
  'fastapi-pagination': [
    PAGE,
    byNumber(({ rows, total, page, pages }) => ({ json: { items: rows, total, page, pages } })),
  ],
  'FastAPI’s skip and limit': [OFFSET, byOffset(({ rows }) => ({ json: rows }))],
  'skip and limit with a count': [
    OFFSET,
    byOffset(({ rows, total }) => ({ json: { data: rows, count: total } })),
  ],
  'Django’s offsets': [
    OFFSET,
    byOffset(({ rows, total, next }) => ({ json: { count: total, next, results: rows } })),
  ],
  'a cursor in a link': [
    { cursor: 'after' },
    byCursor((results, next) => ({
      json: { results, next: next && `http://back/rows?after=${next}` },
    })),
  ],
  'a cursor by itself': [
    { cursor: 'after' },
    byCursor((items, next) => ({ json: { items, nextPageToken: next ?? undefined } })),
  ],
  'no paging': [false, (all) => () => ({ json: all })],
};

describe('the pages of a list', () => {
  it.each(Object.keys(BACK_ENDS))('hold every row once, and end with the last, from %s', (name) => {
    const [paging, create] = BACK_ENDS[name];
    for (const size of [1, 7, 15, 20, 50]) {
      for (const count of [0, 1, 15, 20, 21, 30, 35, 40, 47, 101]) {
        const serve = create(rowsOf(count), size);
        const pages = [load(paging, 1, serve).answer];
        while (pages.at(-1).hasNext) pages.push(load(paging, pages.length + 1, serve).answer);

        const rows = pages.flatMap(({ items }) => items);
        const emptyPages = pages.slice(1).filter(({ items }) => items.length === 0);
        expect({ size, rows, emptyPages }).toEqual({ size, rows: rowsOf(count), emptyPages: [] });
      }
    }
  });

  it('cost one request where the back end says whether more follow', () => {
    const serve = jest.fn(BACK_ENDS.Laravel[1](rowsOf(47), 15));
    expect(load(PAGE, 3, serve).answer).toMatchObject({ hasNext: true, total: 47 });
    expect(serve.mock.calls).toEqual([[{ page: 3, size: 20 }]]);
  });

  it('cost one request by offset, which asks for one row more', () => {
    const serve = jest.fn(BACK_ENDS['FastAPI’s skip and limit'][1](rowsOf(47), 100));
    expect(load(OFFSET, 2, serve).answer.hasNext).toBe(true);
    expect(serve.mock.calls).toEqual([[{ skip: 20, limit: 21 }]]);
  });

  it('are empty past the end, where Django answers 404', () => {
    expect(load(PAGE, 9, BACK_ENDS.Django[1](rowsOf(5), 15)).answer.items).toEqual([]);
    expect(load(PAGE, 1, () => undefined).failure.code).toBe('not_found');
  });

  it.each([
    ['first: 0', PAGE, BACK_ENDS.Spring[1]],
    ['a part of the list', false, (all, size) => () => BACK_ENDS.Django[1](all, size)({ page: 1 })],
  ])('name an adapter that would hide rows: %s', (advice, paging, create) => {
    expect(load(paging, 1, create(rowsOf(47), 15)).failure.detail).toContain(advice);
  });
});
