import Notice from 'components/Notice';
import type { FilteredQuery } from 'shared/filteredQuery';
import { foldCase, PAGE_SIZE, sortOf } from 'shared/list';
import type { Description } from 'shared/resource';
import { traitsOf } from 'shared/ruleTraits';

type Row = Record<string, unknown>;

interface Props {
  description: Description;
  list: { query: FilteredQuery; rows: object[]; request: { status: string }; isRepeated?: boolean };
}

/** Databases differ in how they order text, so only a pair that is wrong in every way counts. */
function isAfter(a: unknown, b: unknown) {
  if (typeof a === 'number' && typeof b === 'number') return a > b;
  if (typeof a !== 'string' || typeof b !== 'string' || !a || !b) return false;
  const collations = [{}, { numeric: true }, { ignorePunctuation: true }];
  return a > b && collations.every((options) => a.localeCompare(b, 'en', options) > 0);
}

function findIgnored({ rules }: Description, { query, isRepeated, ...list }: Props['list']) {
  const rows = list.rows as Row[];
  if (isRepeated && rows.length >= PAGE_SIZE) return { what: 'the page’s number', key: 'paging' };

  const filter = Object.entries(query.filters ?? {}).find(([name, value]) =>
    rows.some((row) => String(row[name]) !== value),
  );
  if (filter) return { what: `the filter by ${filter[0]}`, key: 'filter', list: 'filterable' };

  const [word = ''] = foldCase(query.q).split(' ');
  // A back end may find a few rows by what they do not show.
  const lacking = rows.filter((row) => !foldCase(JSON.stringify(row)).includes(word));
  if (lacking.length > rows.length / 2) {
    return { what: 'the text filter', key: 'search', list: 'searchable' };
  }

  const { column, isDescending } = sortOf(query);
  const values = (isDescending ? [...rows].reverse() : rows).map((row) => row[column]);
  // A select's values may sort as they were declared.
  const isJudged = query.sort && !traitsOf(rules[column]).options;
  return isJudged && values.some((value, index) => isAfter(value, values[index + 1]))
    ? { what: `the order by ${column}`, key: 'sort', list: 'sortable' }
    : undefined;
}

/** Tells the developer when another back end has answered as if it had not seen a parameter. */
export default function IgnoredNotice({ description, list }: Props) {
  if (process.env.NODE_ENV === 'production') return null;
  const isJudged = description.backEnd && list.request.status === 'done';
  const ignored = isJudged && findIgnored(description, list);
  if (!ignored) return null;
  return (
    <Notice isError>
      The back end seems to ignore {ignored.what}. Correct `{ignored.key}` in the adapter
      {ignored.list && `, or \`${ignored.list}\` in the resource’s rules.ts`}. Only development
      shows this.
    </Notice>
  );
}
