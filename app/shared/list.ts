export const PAGE_SIZE = 20;
export const MAX_FILTER_LENGTH = 200;
const MAX_PAGE = 1_000_000;

/** Which rows a list shows. The page's URL and the API's both spell it `?page=2&sort=-name&q=a`. */
export interface ListQuery {
  /** From 1. */
  page: number;
  /** A column's name, after a minus for descending. Empty is newest first. */
  sort: string;
  q: string;
}

export interface PageOf<Row> {
  items: Row[];
  hasNext: boolean;
  /** How many rows match, on all pages, if the back end says so. */
  total?: number;
  /** The counting stopped at `total`, and there are more. */
  isTotalCapped?: boolean;
  /** The back end sent these same rows when it was asked for the next page. */
  isRepeated?: boolean;
}

export interface ListColumns<Name extends string = string> {
  sortable: readonly Name[];
  /** The text columns that the filter looks in. They sort without regard to case. */
  searchable: readonly Name[];
}

export const FIRST_PAGE: ListQuery = { page: 1, sort: '', q: '' };

export const sortOf = ({ sort }: ListQuery) => ({
  column: sort.replace(/^-/, '') || 'id',
  isDescending: !sort || sort.startsWith('-'),
});

/** Anyone can type a URL, so a value that makes no sense counts as left out. */
export function readListQuery(search: string, { sortable }: ListColumns): ListQuery {
  const { page = '', sort = '', q = '' } = Object.fromEntries(new URLSearchParams(search));
  const filter = [...q.replace(/\p{Cc}/gu, ' ').trim()].slice(0, MAX_FILTER_LENGTH);
  return {
    page: /^[1-9]\d*$/.test(page) ? Math.min(Number(page), MAX_PAGE) : 1,
    sort: ['id', ...sortable].includes(sort.replace(/^-/, '')) ? sort : '',
    q: filter.join(''),
  };
}

/** `search` with the list's part replaced. What is as on the first page is left out. */
export function writeListQuery(query: ListQuery, search = '') {
  const params = new URLSearchParams(search);
  for (const name of ['q', 'sort', 'page'] as const) {
    if (query[name] === FIRST_PAGE[name]) params.delete(name);
    else params.set(name, String(query[name]));
  }
  return String(params) && `?${String(params)}`;
}

/** Letters whose stroke or ligature Unicode does not take apart. */
const PLAIN: Partial<Record<string, string>> = {
  Æ: 'AE',
  Đ: 'D',
  Ł: 'L',
  Ø: 'O',
  Œ: 'OE',
  '’': "'",
};
const ACCENTS = /[\u0300-\u036f]/g;

function foldCharacter(character: string) {
  const plain = character.normalize('NFKD').replace(ACCENTS, '').toLowerCase().toUpperCase();
  // A few stand for whole phrases, and would multiply the text that a filter has to read.
  return plain.length > 4 ? character : (PLAIN[plain] ?? plain);
}

/** The same for any case of letters, with accents or without: "José" and "JOSE" meet. */
export const foldCase = (text: string) =>
  text
    .replace(/\P{ASCII}/gu, foldCharacter)
    .replace(/[ \t]+/g, ' ')
    .toUpperCase()
    .normalize();

/** What the filter is compared with. No filter has a line break, so none matches across two columns. */
export const searchTextOf = (row: Record<string, unknown>, { searchable }: ListColumns) =>
  foldCase(searchable.map((name) => row[name]).join('\n'));
