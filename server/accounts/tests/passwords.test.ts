import { scryptSync } from 'node:crypto';
import { hashPassword, verifyPassword } from '../passwords';

describe('a password hash', () => {
  it('matches however an accent was encoded, and nothing else', async () => {
    const hash = await hashPassword('caf\u00e9 noir');

    expect(hash).toMatch(/^scrypt\$32768\$8\$3\$/);
    expect(await verifyPassword('cafe\u0301 noir', hash)).toBe(true);
    expect(await verifyPassword('cafe noir', hash)).toBe(false);
  });

  it('still works after the cost has changed', async () => {
    const key = scryptSync('old one', 'salt', 32, { N: 1024, r: 4, p: 1 }).toString('base64url');
    expect(await verifyPassword('old one', `scrypt$1024$4$1$salt$${key}`)).toBe(true);
  });
});
