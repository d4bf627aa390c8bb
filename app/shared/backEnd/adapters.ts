import { relatedNameOf } from '../resource';
import type { Adapter } from './types';

/** `dueDate` as `due_date`. */
export const snakeCase = (name: string) =>
  name.replace(/(?<=[a-z\d])[A-Z]+/g, (capitals) => `_${capitals.toLowerCase()}`);

/** `?sort=name`, and `?sort=-name` for descending. */
export const withMinus = (parameter: string) => (name: string, isDescending: boolean) => ({
  [parameter]: isDescending ? `-${name}` : name,
});

/** The API that a project with accounts has. */
export const builtIn: Adapter = {
  pathEnd: '',
  paging: { page: 'page', size: 'per_page' },
  sort: withMinus('sort'),
  search: 'q',
  filter: (name) => name,
  nameOf: (field) => field,
  id: 'id',
  update: 'PUT',
  emptyText: null,
  hasIdempotencyKeys: true,
};

/** json-server 0.17. */
export const jsonServer: Adapter = {
  ...builtIn,
  paging: { page: '_page', size: '_limit' },
  sort: (name, isDescending) => ({ _sort: name, _order: isDescending ? 'desc' : 'asc' }),
  update: 'PATCH',
  hasIdempotencyKeys: false,
};

/** json-server 1, which cannot search all fields for a text. */
export const jsonServer1: Adapter = {
  ...jsonServer,
  paging: { page: '_page', size: '_per_page' },
  sort: withMinus('_sort'),
  search: false,
};

/** Django REST Framework, with PageNumberPagination, OrderingFilter, SearchFilter and django-filter. */
export const django: Adapter = {
  pathEnd: '/',
  paging: { page: 'page', size: 'page_size' },
  sort: withMinus('ordering'),
  search: 'search',
  filter: (name) => name,
  nameOf: (field, isRelation) => snakeCase(isRelation ? relatedNameOf(field) : field),
  id: 'id',
  update: 'PATCH',
  emptyText: '',
  hasIdempotencyKeys: false,
};
