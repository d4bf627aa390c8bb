import send from '../send';

const ROW = { id: 7, tags: [] };
const save = { method: 'POST', path: '/things', body: {} };

/** The POST ends at `path` with `answer`. A GET there gives `list`, or else a 405. */
function redirect(path, answer, { status = 200, list = undefined } = {}) {
  const url = { value: `http://localhost/api${path}` };
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (_, { method }) => {
    if (method === 'GET') return Response.json(list ?? {}, { status: list ? 200 : 405 });
    const response = Response.json(answer, { status });
    return Object.defineProperties(response, { url, redirected: { value: true } });
  });
}

describe('a redirected POST', () => {
  it.each([[[]], [[ROW]], [{ count: 1, results: [ROW] }]])(
    'fails when it has fetched the list %j',
    async (list) => {
      redirect('/things/', list, { list });
      expect((await send(save)).failure).toEqual({
        code: 'unexpected',
        detail: expect.stringMatching(/to http:\/\/localhost\/api\/things\/, and arrived as a GET/),
      });
    },
  );

  it('fails in production too, without the advice', async () => {
    jest.replaceProperty(process, 'env', { NODE_ENV: 'production' });
    redirect('/things/', [ROW], { list: [ROW] });
    expect(await send(save)).toEqual({ ok: false, failure: { code: 'unexpected' } });
  });

  it.each([
    ['leads to the new row', '/things/7', { key: 7, tags: [] }, { list: { key: 7, tags: [] } }],
    ['is kept and gives the row', '/things/', ROW, { list: ROW }],
    ['is kept and creates rows', '/things/', [ROW], { status: 201, list: [ROW] }],
    ['is kept and gives other rows', '/things/', [ROW], { list: [ROW, ROW] }],
    ['is kept, where there is no GET', '/things/', [ROW], {}],
    ['is kept and gives what a GET would', '/things/', { user: 1 }, { list: { user: 1 } }],
  ])('succeeds when it %s', async (_, path, answer, more) => {
    redirect(path, answer, more);
    expect(await send(save)).toEqual({ ok: true, answer });
  });

  it('is named as the cause of a 405, but not of another refusal', async () => {
    redirect('/things/', { detail: 'No.' }, { status: 405 });
    expect((await send(save)).failure.detail).toContain('arrived as a GET');
    redirect('/things/', { detail: 'No.' }, { status: 403 });
    expect((await send(save)).failure.detail).toBe('No.');
  });

  it.each([
    [Object.defineProperty(Response.error(), 'type', { value: 'opaqueredirect' }), 'no redirect'],
    [new Response('… and you have APPEND_SLASH set.', { status: 500 }), 'Django would redirect'],
  ])('is named when it was not followed: %#', async (response, words) => {
    jest.spyOn(globalThis, 'fetch').mockResolvedValue(response);
    expect((await send(save)).failure.detail).toContain(words);
  });
});
