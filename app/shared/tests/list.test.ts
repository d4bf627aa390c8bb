import { FIRST_PAGE, foldCase, readListQuery, searchTextOf, sortOf, writeListQuery } from '../list';

const COLUMNS = { sortable: ['name'], searchable: ['name', 'notes'] };

describe('a list’s query', () => {
  it('survives the URL, beside other parameters', () => {
    const query = { page: 2, sort: '-name', q: '50% & "ü"+#' };
    const search = writeListQuery(query, '?tab=a');
    expect(readListQuery(search, COLUMNS)).toEqual(query);
    expect(writeListQuery(FIRST_PAGE, search)).toBe('?tab=a');
    expect(writeListQuery(FIRST_PAGE)).toBe('');
  });

  it.each([
    'page=0',
    'page=-1',
    'page=1.5',
    'page=x',
    'sort=notes',
    'sort=--name',
    'sort=constructor',
    'q=%00+',
  ])('ignores %s', (search) => expect(readListQuery(search, COLUMNS)).toEqual(FIRST_PAGE));

  it('is newest first unless it names a column', () => {
    expect(sortOf(FIRST_PAGE)).toEqual({ column: 'id', isDescending: true });
    expect(sortOf({ sort: 'name' })).toEqual({ column: 'name', isDescending: false });
  });

  it('is not made much longer by any character', () => {
    const all = Array.from({ length: 0xd800 }, (_, code) => String.fromCharCode(code));
    expect([...all, '\ufdfa', '\ufdfb'].filter((each) => foldCase(each).length > 4)).toEqual([]);
  });

  it('is compared with the searchable columns in one case', () => {
    expect(searchTextOf({ name: 'Straße', notes: null, other: 'x' }, COLUMNS)).toBe('STRASSE\n');
  });
});
