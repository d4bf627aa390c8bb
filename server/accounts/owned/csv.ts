import { relationsOf, type Related } from '../../../app/shared/resource';
import { traitsOf } from '../../../app/shared/ruleTraits';
import type { Rules } from '../../../app/shared/validation';
import type { Values } from './resource';

/** Without it, Excel reads the file in the computer's own encoding, and garbles accents. */
const BYTE_ORDER_MARK = '\uFEFF';
/** What a spreadsheet would run as a formula. An apostrophe in front keeps it text. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

const quoted = (text: string) => `"${FORMULA.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;

/** Where decimals follow a comma, spreadsheets expect a semicolon between the cells. */
export function csvOf(rules: Rules, computed: string[], hasDecimalComma: boolean) {
  const related = new Map(relationsOf(rules).map(({ field, name }) => [field, name]));
  const columns = ['id', ...Object.keys(rules), ...computed].flatMap((field) => {
    const name = related.get(field);
    const { decimals } = traitsOf(rules[field]);
    const own = { name: field, read: (row: Values) => cell(row[field], decimals) };
    if (!name) return [own];
    return [own, { name, read: (row: Values) => cell((row[name] as Related | null)?.name) }];
  });

  function cell(value: unknown, decimals?: number) {
    if (value === null || value === undefined) return '';
    if (typeof value === 'boolean') return String(value);
    if (typeof value !== 'number') {
      return quoted(typeof value === 'string' ? value : JSON.stringify(value));
    }
    const text = decimals === undefined ? String(value) : value.toFixed(decimals);
    return hasDecimalComma ? text.replace('.', ',') : text;
  }

  const line = (cells: string[]) => `${cells.join(hasDecimalComma ? ';' : ',')}\r\n`;

  return {
    header: BYTE_ORDER_MARK + line(columns.map(({ name }) => name)),
    linesOf: (rows: Values[]) =>
      rows.map((row) => line(columns.map(({ read }) => read(row)))).join(''),
  };
}
