import { json, mockNetwork } from 'testing/network';
import request from '../request';

describe('request', () => {
  it('resolves to the JSON', async () => {
    mockNetwork(() => json({ a: 1 }));
    await expect(request('/thing')).resolves.toEqual({ a: 1 });
  });

  it.each([204, 205])('resolves to null on %i', async (status) => {
    mockNetwork(() => ({ status, headers: {}, body: '' }));
    await expect(request('/thing')).resolves.toBeNull();
  });

  it('rejects with the response, its body still unread', async () => {
    mockNetwork(() => json({ code: 'teapot' }, 418));
    const { response } = await request('/thing').catch((error) => error);

    expect(response.status).toBe(418);
    await expect(response.json()).resolves.toEqual({ code: 'teapot' });
  });
});
