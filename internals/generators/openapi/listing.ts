import type { Adapter, Paging } from '../../entries/backEnd';
import { quote } from '../format';
import { numberOf, plain, shown, textsOf } from './json';
import type { Parameter } from './operations';

// Each as `plain` spells it, the likeliest first.
const NAMES = {
  page: 'page pagenumber pageno pagenum pageindex paginationpage',
  offset: 'offset skip start pageoffset startindex startat paginationstart',
  cursor: 'cursor pagetoken pagecursor nexttoken nextpagetoken',
  size: 'perpage pagesize limit size itemsperpage pagelimit maxresults take count paginationpagesize',
  sort: 'ordering sort sortby orderby sortfield sortkey order',
  direction: 'order sortorder sortdirection direction sortdir dir orderdirection orderdir sort',
  search: 'q search query searchterm searchtext searchquery term keyword keywords',
};

const find = (query: Parameter[], role: keyof typeof NAMES) =>
  NAMES[role].split(' ').flatMap((name) => query.filter((each) => plain(each.name) === name));

export function pagingOf(query: Parameter[], remarks: string[]): Paging | false {
  const [[page], [offset], [cursor], [limit]] = [
    find(query, 'page'),
    find(query, 'offset'),
    find(query, 'cursor'),
    find(query, 'size'),
  ];
  const maxSize = numberOf(limit?.schema.says.maximum) ?? Infinity;
  const size = { size: limit?.name, ...(maxSize < 20 && maxSize >= 1 && { maxSize }) };
  if (page) {
    const { minimum, default: usual } = page.schema.says;
    return { page: page.name, ...(Number(usual ?? minimum) === 0 && { first: 0 }), ...size };
  }
  if (offset) return { offset: offset.name, ...size };
  if (cursor) return { cursor: cursor.name, ...size };
  if (limit) {
    remarks.push(
      `The list takes "${shown(limit.name)}", but no parameter that is known to choose a page. It shows the rows of one answer, unless you set \`paging\` in backEnd.ts.`,
    );
  }
  return false;
}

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
  {
    adapter,
    valuesOf,
    remarks,
  }: { adapter: Adapter; valuesOf: (parameter: Parameter) => string[]; remarks: string[] },
): Sorting | undefined {
  const isDirection = (each: Parameter) => valuesOf(each).some((value) => DESCENDING.test(value));
  const by = find(query, 'sort').find((each) => !isDirection(each));
  if (!by) return undefined;
  const values = valuesOf(by);
  const has = (value: string) => values.length === 0 || values.includes(value);

  const direction = find(query, 'direction').find(
    (each) => each !== by && (isDirection(each) || valuesOf(each).length === 0),
  );
  if (direction) {
    const [up = 'asc', down = 'desc'] = [ASCENDING, DESCENDING].map((word) =>
      valuesOf(direction).find((value) => word.test(value)),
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

/** A search of all fields, or else Django's of the one that names a row. */
export const searchOf = (query: Parameter[], title?: string) =>
  (find(query, 'search')[0] ?? query.find(({ name }) => name === `${title}__icontains`))?.name ??
  false;

/** How the list is narrowed by the properties in `names`, and by which of them. */
export function filteringOf(query: Parameter[], names: string[]) {
  const ways = [
    { filter: (name: string) => name, code: '(name) => name' },
    { filter: (name: string) => `filter[${name}]`, code: '(name) => `filter[${name}]`' },
  ].map((way) => ({
    ...way,
    names: names.filter((name) => query.some((each) => each.name === way.filter(name))),
  }));
  return ways.find((way) => way.names.length > 0);
}

/** The parameters that the list needs and no page sets, with their defaults. Nothing if one has none. */
export function fixedQueryOf(query: Parameter[], paging: Paging | false) {
  const set = Object.values(paging || {});
  const fixed = new URLSearchParams();
  for (const { name, isRequired, schema } of query.filter((each) => !set.includes(each.name))) {
    const isLimit = !paging && find(query, 'size')[0]?.name === name;
    const value = isLimit ? (schema.says.maximum ?? schema.says.default) : schema.says.default;
    const [text] = textsOf(['number', 'boolean'].includes(typeof value) ? String(value) : value);
    if (isRequired && text === undefined) return { missing: name };
    if ((isRequired || (isLimit && schema.says.maximum)) && text) fixed.set(name, text);
  }
  return { search: String(fixed) && `?${String(fixed)}` };
}
