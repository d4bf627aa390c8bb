import { writeFilteredQuery, type FilteredQuery } from 'shared/filteredQuery';
import { FIRST_PAGE } from 'shared/list';
import type { Id } from 'shared/resource';
import { NEW } from 'utils/drafts';
import { idToPath } from 'utils/idInPath';

/** The addresses of the pages below `path`. */
export function createPaths(path: string) {
  const list = (query: Partial<FilteredQuery> = {}) =>
    path + writeFilteredQuery({ ...FIRST_PAGE, ...query });
  const detail = (id: Id) => `${path}/${idToPath(id)}`;
  const form = (id: string) => (id === NEW ? `${path}/new` : `${detail(id)}/edit`);
  /** The form of a new row, with these relations filled in. */
  const create = (filters: Record<string, string>) =>
    form(NEW) + writeFilteredQuery({ ...FIRST_PAGE, filters });
  return { list, detail, form, create };
}

export type Paths = ReturnType<typeof createPaths>;
