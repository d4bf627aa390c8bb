import { formatNumber, parseNumber } from '../numberText';

describe('parseNumber', () => {
  it.each([
    ['en', '12.5', 12.5],
    ['en', '1.500', 1.5],
    ['en', '1,234.50', 1234.5],
    ['en', '1,234,567', 1234567],
    ['en', ' -.5 ', -0.5],
    ['en', '12,50', 12.5],
    ['en', '0,125', 0.125],
    ['de', '1,500', 1.5],
    ['de', '1.234,5', 1234.5],
    ['de', '12.5', 12.5],
    ['fr', '1\u202F234,5', 1234.5],
    ['de-CH', '1’234.5', 1234.5],
    ['sv', '−3', -3],
    ['ja', '１２．５', 12.5],
    ['fa', '۱۲٫۵', 12.5],
    ['ar', '١٩', 19],
  ])('in %s reads %j as %d', (locale, text, value) => {
    expect(parseNumber(text, locale)).toBe(value);
  });

  it.each([
    ['en', '1,500'],
    ['de', '1.500'],
    ['en', '1.234,5'],
    ['de', '1,234.5'],
    ['en', '1,2,3'],
    ['en', '1 2'],
    ['en', '1e3'],
    ['en', '10²'],
    ['en', '0x10'],
    ['en', '12 €'],
    ['en', '9007199254740993'],
    ['en', ''],
    ['en', '-'],
    ['en', '12.'],
    ['de', '1.234,'],
  ])('in %s does not guess at %j', (locale, text) => {
    expect(parseNumber(text, locale)).toBeNull();
  });

  it.each(['en', 'de', 'fr', 'sv', 'ar', 'he'])('reads what it wrote in %s', (locale) => {
    const values = [0, -1.234, 1234, 0.0000001, 1234567.891, 999999999999999];
    expect(values.map((value) => parseNumber(formatNumber(value, locale), locale))).toEqual(values);
  });
});
