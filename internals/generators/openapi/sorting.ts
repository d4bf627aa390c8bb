import type { Adapter } from '../../entries/backEnd';
import { quote } from '../format';
import { shown } from './json';
import type { Parameter } from './operations';
import { find } from './parameters';

export interface Sorting {
  sort: Exclude<Adapter['sort'], false>;
  code: string;
  /** Whether the back end can sort by a property. */
  allows: (name: string) => boolean;
}

const ASCENDING = /^asc(ending)?$/i;
const DESCENDING = /^desc(ending)?$/i;

/** `name` goes between the two texts of a direction. */
type Spelling = Record<'up' | 'down', [before: string, after: string]>;

const MINUS: Spelling = { up: ['', ''], down: ['-', ''] };
const withWord = (mark: string, up = 'asc', down = 'desc'): Spelling => ({
  up: ['', mark + up],
  down: ['', mark + down],
});
const SPELLINGS = [
  MINUS,
  ...[',', ':', '_', '.', ' ', '-'].flatMap((mark) => [
    withWord(mark),
    withWord(mark, 'ASC', 'DESC'),
  ]),
];

function spelled(parameter: string, { up, down }: Spelling): Omit<Sorting, 'allows'> {
  const codeOf = ([before, after]: Spelling['up']) =>
    before || after ? `\`${before}\${name}${after}\`` : 'name';
  return {
    sort: (name, isDescending) => ({ [parameter]: (isDescending ? down : up).join(name) }),
    code: `(name, isDescending) => ({ ${quote(parameter)}: isDescending ? ${codeOf(down)} : ${codeOf(up)} })`,
  };
}

export function sortingOf(
  query: Parameter[],
  adapter: Adapter,
  remarks: string[],
): Sorting | undefined {
  const isDirection = (each: Parameter) => each.values.some((value) => DESCENDING.test(value));
  const by = find(query, 'sort').find((each) => !isDirection(each));
  if (!by) return undefined;
  const values = by.values;
  const has = (value: string) => values.length === 0 || values.includes(value);

  const direction = find(query, 'direction').find(
    (each) => each !== by && (isDirection(each) || each.values.length === 0),
  );
  if (direction) {
    const [up = 'asc', down = 'desc'] = [ASCENDING, DESCENDING].map((word) =>
      direction.values.find((value) => word.test(value)),
    );
    return {
      sort: (name, isDescending) => ({
        [by.name]: name,
        [direction.name]: isDescending ? down : up,
      }),
      code: `(name, isDescending) => ({ ${quote(by.name)}: name, ${quote(direction.name)}: isDescending ? ${quote(down)} : ${quote(up)} })`,
      allows: has,
    };
  }

  if (values.length > 0) {
    const spelling = SPELLINGS.find(({ down: [before, after] }) =>
      values.some((value) => value.startsWith(before) && value.endsWith(after)),
    );
    if (spelling) {
      const allows = (name: string) =>
        [spelling.up, spelling.down].every((each) => has(each.join(name)));
      return { ...spelled(by.name, spelling), allows };
    }
    remarks.push(`"${shown(by.name)}" has no descending order, so the list does not sort.`);
    return undefined;
  }

  const isSpring =
    /,\s*\(?(asc|desc)/.test(by.description) || (by.name === 'sort' && by.schema.type === 'array');
  if (isSpring) return { ...spelled(by.name, withWord(',')), allows: has };
  const { sort } = adapter;
  if (sort && by.name in sort('', true)) return { sort, code: '', allows: has };
  if (by.name !== 'ordering') {
    remarks.push(
      `The file does not say how "${shown(by.name)}" spells a descending order. Check \`sort\` in backEnd.ts.`,
    );
  }
  return { ...spelled(by.name, MINUS), allows: has };
}
