import { networkOf } from '../network';

describe('a network', () => {
  it.each([
    ['192.0.2.1', '::ffff:192.0.2.1', '::FFFF:c000:201', '192.0.2.1:5050'],
    ['2001:db8::1', '2001:0DB8:0:ff:1:2:3:4', '[2001:db8::2]:5050', '2001:db8::1%eth0'],
    ['nonsense', 'other nonsense', '', undefined],
  ])('is the same for %s, %s, %s and %s', (...addresses) => {
    expect(new Set(addresses.map((ip) => networkOf({ ip }))).size).toBe(1);
  });

  it('differs between neighbours', () => {
    const addresses = ['192.0.2.1', '192.0.2.2', '2001:db8::1', '2001:db8:0:100::1', ''];
    expect(new Set(addresses.map((ip) => networkOf({ ip }))).size).toBe(addresses.length);
  });
});
