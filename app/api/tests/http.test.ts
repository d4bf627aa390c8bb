import { heldBack, json, mockNetwork } from 'testing/network';
import http, { jsonBody, TIMEOUT_MS } from '../http';

const text = (status, body, headers = {}) => ({ status, headers, body });

function get(answer, options) {
  mockNetwork(() => answer);
  return http('https://other.test/things', options);
}

describe('http', () => {
  it.each([
    ['JSON', json({ a: 1 }), { a: 1 }],
    ['JSON after a byte-order mark', text(200, '\uFEFF[1]'), [1]],
    ['a 204', text(204, ''), null],
    ['an empty 201', text(201, '\n'), null],
  ])('reads %s', async (_, response, answer) => {
    expect(await get(response)).toMatchObject({ ok: true, answer });
  });

  it('hands over the headers, and reads other kinds of body when told how', async () => {
    const { answer, response } = await get(text(200, 'a,b', { 'x-total-count': '7' }), {
      read: (csv) => csv.text(),
    });
    expect([answer, response.headers.get('X-Total-Count')]).toEqual(['a,b', '7']);
  });

  it('sends JSON', async () => {
    const requests = mockNetwork();
    await http('/things', { method: 'POST', ...jsonBody([1], { 'If-Match': '"1"' }) });
    expect(requests[0].options).toMatchObject({
      body: '[1]',
      headers: { 'Content-Type': 'application/json', 'If-Match': '"1"' },
    });
  });

  it.each([
    ['a page where JSON should be', text(200, '<!doctype html>'), { kind: 'unreadable' }],
    ['half of the JSON', text(200, '{"a":'), { kind: 'unreadable' }],
    ['an error page', text(502, '<html>'), { kind: 'status', status: 502, body: '<html>' }],
    ['an empty error', text(500, ''), { kind: 'status', status: 500, body: null }],
    ['an error in JSON', json({ a: 1 }, 400), { kind: 'status', status: 400, body: { a: 1 } }],
  ])('names the failure for %s', async (_, response, failure) => {
    expect((await get(response)).failure).toEqual(failure);
  });

  it('is offline when nothing answers, or the answer breaks off', async () => {
    const lost = () => Promise.reject(new TypeError('Failed to fetch'));
    expect((await get(lost())).failure).toEqual({ kind: 'offline' });

    jest.spyOn(Response.prototype, 'text').mockImplementation(lost);
    expect((await get(json([]))).failure).toEqual({ kind: 'offline' });
  });

  it('gives up in time', async () => {
    jest.useFakeTimers();
    const result = get(heldBack().promise);
    jest.advanceTimersByTime(TIMEOUT_MS);
    expect((await result).failure).toEqual({ kind: 'timeout' });
  });

  it.each([
    [{ 'retry-after': '120' }, 120],
    [{ 'retry-after': 'Tue, 01 Jan 2030 00:01:00 GMT' }, 60],
    [{ 'retry-after': 'Tue, 01 Jan 2030 09:00:30 GMT', date: 'Tue, 01 Jan 2030 09:00:00 GMT' }, 30],
    [{ 'retry-after': 'Mon, 01 Jan 2001 00:00:00 GMT' }, 0],
    [{ 'retry-after': '-5' }, undefined],
    [{ 'retry-after': 'soon GMT' }, undefined],
  ])('reads %j as a wait of %s seconds', async (headers, seconds) => {
    jest.spyOn(Date, 'now').mockReturnValue(Date.UTC(2030, 0, 1));
    expect((await get(text(429, '', headers))).failure.retryAfter).toBe(seconds);
  });
});
