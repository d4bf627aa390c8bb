import { runSaga } from 'redux-saga';
import { json, mockNetwork } from 'testing/network';
import callApi from '../callApi';

const page = (status, body = '<!doctype html>') => ({ status, headers: {}, body });
const start = (more) => runSaga({}, callApi, { method: 'GET', path: '/things', ...more });

function call(answer, more) {
  mockNetwork(() => answer);
  return start(more).toPromise();
}

describe('callApi', () => {
  it('encodes the query, leaves out what is empty, and aborts when it is cancelled', () => {
    const requests = mockNetwork();
    start({ query: { q: 'a&b', page: 0, sort: '', after: null } }).cancel();

    const [{ url, options }] = requests;
    expect(url.href).toBe('http://localhost/api/things?q=a%26b&page=0');
    expect(options.signal.aborted).toBe(true);
  });

  it('maps the answer with `parse`, and fails when that throws', async () => {
    const parse = (rows, headers) => [rows.at(0), headers.get('x-total-count')];
    expect(await call(json(['a'], 200, { 'x-total-count': '9' }), { parse })).toEqual({
      ok: true,
      answer: ['a', '9'],
    });
    expect((await call(json({}), { parse })).failure.code).toBe('unexpected');
  });

  it.each([
    [json({ code: 'sold_out', message: 'For developers' }, 409), { code: 'sold_out' }],
    [json({ code: 'E17', message: 'Locked' }, 409), { code: 'conflict', detail: 'Locked' }],
    [json({ detail: 'Not found.' }, 404), { code: 'not_found', detail: 'Not found.' }],
    [json({ error: 'Too late' }, 400), { code: 'unexpected', detail: 'Too late' }],
    [json({}, 429, { 'retry-after': '9' }), { code: 'too_many_attempts', retryAfter: 9 }],
    [json({ message: 'SELECT failed' }, 500), { code: 'unexpected' }],
    [page(401, ''), { code: 'unauthenticated' }],
    [page(403, ''), { code: 'forbidden' }],
    [page(504), { code: 'unavailable' }],
    [page(403), { code: 'no_api' }],
    [page(404), { code: 'no_api' }],
    [page(200), { code: 'no_api' }],
  ])('says what %j means', async (answer, failure) => {
    expect(await call(answer)).toEqual({ ok: false, failure });
  });

  it('lets an endpoint say what a status means', async () => {
    const { failure } = await call(page(404, ''), { codes: { 404: 'not_found' } });
    expect(failure).toEqual({ code: 'not_found' });
  });

  it('passes on our own field errors', async () => {
    const body = { code: 'invalid_fields', fields: { total: 'required' } };
    expect((await call(json({ ...body, message: 'Check total' }, 422))).failure).toEqual(body);
  });

  it.each([
    ['Rails and Django', { total: ['Too low', 'Odd'] }],
    ['Laravel and ASP.NET', { message: 'Invalid', errors: { total: ['Too low'] } }],
    ['Mongoose', { errors: { total: { message: 'Too low' } } }],
    [
      'JSON:API',
      { errors: [{ source: { pointer: '/data/attributes/total' }, detail: 'Too low' }] },
    ],
    ['RFC 9457', { detail: 'Invalid', errors: [{ pointer: '#/total', detail: 'Too low' }] }],
    ['RFC 7807', { 'invalid-params': [{ name: 'total', reason: 'Too low' }] }],
    ['Spring', { errors: [{ field: 'total', defaultMessage: 'Too low' }] }],
    ['FastAPI', { detail: [{ loc: ['body', 'total'], msg: 'Too low' }] }],
    ['express-validator', { errors: [{ path: 'total', msg: 'Too low' }] }],
    ['zod', { issues: [{ path: ['total'], message: 'Too low' }] }],
  ])('reads the field errors of %s', async (_, body) => {
    expect((await call(json(body, 400))).failure).toEqual({
      code: 'invalid_fields',
      fields: { total: 'invalid' },
      fieldDetails: { total: 'Too low' },
    });
  });

  it.each([{ errors: ['Too low'] }, { errors: [{ detail: 'Too low' }] }])(
    'keeps the words of an error that names no field: %j',
    async (body) => {
      const { failure } = await call(json(body, 422));
      expect(failure).toEqual({ code: 'unexpected', detail: 'Too low' });
    },
  );
});
