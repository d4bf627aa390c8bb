/** More would be rounded without a word. */
const MAX_DIGITS = 15;

/** A number as it is typed in `locale`: with all its decimals, and no thousands separators. */
export const formatNumber = (value: number, locale: string, decimals = 0) =>
  value.toLocaleString(locale, {
    useGrouping: false,
    numberingSystem: 'latn',
    ...(decimals > 0
      ? { minimumFractionDigits: decimals, maximumFractionDigits: 20 }
      : { maximumSignificantDigits: 21 }),
  });

/** With ASCII digits and signs, and without the marks that set the direction of text. */
const toAscii = (text: string) =>
  text
    // Full-width forms and spaces only: all of NFKC would make 102 of 10².
    .replace(/[\uFF00-\uFF5E\s]/g, (character) => character.normalize('NFKC'))
    // In each of these scripts (Arabic, Persian), the last four bits are the digit.
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replaceAll('−', '-')
    .replaceAll('٫', '.')
    .replace(/\p{Cf}/gu, '')
    .trim();

/**
 * The number that `typed` means, or null. A phone's keypad offers one decimal mark only, which need
 * not be the page's, so the other one is taken too wherever it cannot separate thousands.
 */
export function parseNumber(typed: string, locale: string): number | null {
  const [decimal, other] = formatNumber(0.5, locale).includes(',') ? [',', '.'] : ['.', ','];
  const text = toAscii(typed);
  // In English, 1,500 is 1500 to one reader and 1.5 to another.
  if (new RegExp(`^[+-]?[1-9]\\d{0,2}[${other}]\\d{3}$`).test(text)) return null;

  const grouped = `^[+-]?[1-9]\\d{0,2}([${other} '’])\\d{3}(\\1\\d{3})*([${decimal}]\\d*)?$`;
  const separator = new RegExp(grouped).exec(text)?.[1];
  const plain = (separator ? text.replaceAll(separator, '') : text).replace(',', '.');
  // Not `12.`, whose decimals are still to come.
  if (!/^[+-]?(\d+(\.\d+)?|\.\d+)$/.test(plain)) return null;

  const [whole = '', fraction = ''] = plain.replace(/^[+-]/, '').split('.');
  const isExact = !/[1-9]/.test((whole + fraction).replace(/^0+/, '').slice(MAX_DIGITS));
  return isExact && Number.isFinite(Number(plain)) ? Number(plain) : null;
}
