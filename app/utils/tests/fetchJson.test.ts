import { json, mockNetwork } from 'testing/network';
import { fetchJson, urlPart } from '../request';

const { signal } = new AbortController();

describe('fetchJson', () => {
  it('resolves to the answer, and keeps a part of the address in its place', async () => {
    const requests = mockNetwork(() => json([1]));

    expect(await fetchJson(`/orders/${urlPart('a/b?')}`, {}, signal)).toEqual([1]);
    expect(requests[0].url.pathname).toBe('/orders/a%2Fb%3F');
    expect(requests[0].options).toEqual({ signal });
  });

  it('sends a body as JSON', async () => {
    const requests = mockNetwork(() => json({}));
    await fetchJson('/orders', { method: 'POST', body: 0 }, signal);

    const headers = { 'Content-Type': 'application/json' };
    expect(requests[0].options).toMatchObject({ method: 'POST', body: '0', headers });
  });
});
