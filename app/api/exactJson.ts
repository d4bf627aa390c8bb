import { randomKey } from 'utils/drafts';

// JSON.parse rounds a whole number beyond 2^53, so a 64-bit id would become that of another row.
// Here it is read as text, and written as the number that it was.

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;
const LONG = /^-?\d{16,}$/;
const MARK = randomKey();

const numbers = new Set<unknown>();
/** The same digits may also have come as text, in a field such as `id_str`. */
const texts = new Set<string>();

function parse(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  const marked = text.replace(TOKEN, (token) =>
    LONG.test(token) && !Number.isSafeInteger(Number(token)) ? `"${MARK}${token}"` : token,
  );
  return JSON.parse(marked, (key, value: unknown) => {
    if (typeof value !== 'string') return value;
    const digits = value.replace(MARK, '');
    if (digits !== value) numbers.add(digits);
    else if (LONG.test(value)) texts.add(`${key}:${value}`);
    return digits;
  });
}

const stringify = (body: object) =>
  JSON.stringify(body, (key, value: unknown) =>
    numbers.has(value) && !texts.has(`${key}:${String(value)}`) ? MARK + String(value) : value,
  ).replace(new RegExp(`"${MARK}(-?\\d+)"`, 'g'), '$1');

export default { parse, stringify };
