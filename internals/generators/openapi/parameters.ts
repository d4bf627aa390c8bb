import type { Paging } from '../../entries/backEnd';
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

export const find = (query: Parameter[], role: keyof typeof NAMES) =>
  NAMES[role].split(' ').flatMap((name) => query.filter((each) => plain(each.name) === name));

export function pagingOf(query: Parameter[], remarks: string[]): Paging | false {
  const [[page], [offset], [cursor], [limit]] = [
    find(query, 'page'),
    find(query, 'offset'),
    find(query, 'cursor'),
    find(query, 'size'),
  ];
  const maxSize = numberOf(limit?.schema.says.maximum) ?? Infinity;
  const size = { size: limit?.name, ...(maxSize <= 20 && maxSize >= 1 && { maxSize }) };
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
