import fc from 'testing/properties';
import toWebAddress from '../webAddress';

describe('toWebAddress', () => {
  it.each([
    ['http://example.com/a?b#c', 'http://example.com/a?b#c'],
    [' example.com/docs ', 'https://example.com/docs'],
    ['example.com:8080', 'https://example.com:8080/'],
    ['//example.com', 'https://example.com/'],
    ['HTTPS://Example.com', 'https://example.com/'],
  ])('reads %j as %s', (text, address) => {
    expect(toWebAddress(text)).toBe(address);
  });

  it.each([
    'javascript:alert(1)',
    'java\nscript:alert(document.domain)',
    'data:text/html,x',
    'mailto:a@example.com',
    'a@example.com',
    'first.last@example.com',
    'coming soon',
    'http://',
    '',
    null,
  ])('refuses %j', (text) => {
    expect(toWebAddress(text)).toBeNull();
  });

  it('gives an http(s) address or nothing, whatever the text', () => {
    const scheme = fc.constantFrom('', 'javascript:', 'file://', 'http:', 'a.b');
    fc.assert(
      fc.property(scheme, fc.string(), (start, rest) => {
        expect(toWebAddress(start + rest) ?? 'https://').toMatch(/^https?:\/\//);
      }),
    );
  });
});
