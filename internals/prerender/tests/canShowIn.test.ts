import canShowIn from '../canShowIn';

it.each([
  [undefined, '<a href="/shop/api/export">', true],
  [undefined, '<a href="/shop/about">', false],
  ['https://api.test', '<a href="https://api.test/export">', true],
  ['https://api.test', '<a href="/shop/about">', false],
])('with API_BASE_URL=%s, %s depends on it: %s', (API_BASE_URL, html, expected) => {
  jest.replaceProperty(process, 'env', { BASE_PATH: '/shop/', API_BASE_URL });
  expect(canShowIn(html, 'API_BASE_URL')).toBe(expected);
  expect(canShowIn(html, 'PUBLIC_A')).toBe(true);
});
