// One resource on each kind of back end.
import { restEndpoints } from 'api/endpoints';
import * as Fields from 'components/Field';
import * as Values from 'components/Value';
import { builtIn, django, jsonServer, jsonServer1 } from 'shared/backEnd/adapters';
import * as rule from 'shared/fields';
import createResource from '../createResource';
import ReferenceField from '../ReferenceField';
import { columnsOf, routesOf, texts } from './shop';

const NONE = { get: false, create: false, update: false, remove: false };

/** The project's adapter, and the resource's overrides. */
const BACK_ENDS = {
  django: [django],
  jsonServer: [jsonServer],
  jsonServer1: [jsonServer1],
  unusual: [
    {
      ...builtIn,
      id: '_id',
      paging: { cursor: 'after' },
      sort: (name, isDescending) => ({ order: `${name},${isDescending ? 'desc' : 'asc'}` }),
      filter: (name) => `filter[${name}]`,
      nameOf: (field) => field.toUpperCase(),
    },
    {
      path: '/v2/animals',
      routes: { get: 'GET /v2/animal/{id}.json', update: 'PUT /v2/animals' },
      fields: { price: { name: 'cents', read: (n) => n / 100, write: (n) => n * 100 } },
      ...{ bodyAt: 'pet', rowAt: 'pet', rowsAt: 'pets' },
    },
  ],
  byName: [{ ...builtIn, paging: { offset: 'skip', size: 'limit' } }, { id: 'name' }],
  listOnly: [builtIn, { paging: false, sort: false, search: false, filter: false, routes: NONE }],
  noGet: [builtIn, { routes: { get: false } }],
  noEdit: [builtIn, { routes: { list: false, update: false, remove: false } }],
};

function create(key, [adapter, overrides]) {
  const description = {
    path: `/${key}`,
    rules: {
      name: rule.text(),
      bornOn: rule.optional(rule.date()),
      price: rule.optional(rule.money()),
      isTame: rule.boolean(),
      ownerId: rule.reference({ path: '/owners', title: 'name', backEnd: adapter }),
    },
    defaults: { isTame: true },
    title: 'name',
    sortable: ['name'],
    searchable: ['name'],
    filterable: ['isTame', 'ownerId'],
    backEnd: { ...adapter, ...overrides },
  };
  return createResource({
    key,
    description,
    api: restEndpoints(description),
    messages: texts('pets', { title: 'Pets', one: 'pet', many: 'pets' }),
    labels: texts('pet', {
      name: 'Name',
      bornOn: 'Born on',
      price: 'Price',
      isTame: 'Tame',
      ownerId: 'Owner',
    }),
  });
}

export const pets = Object.fromEntries(
  Object.entries(BACK_ENDS).map(([key, backEnd]) => [key, create(key, backEnd)]),
);

export const routes = Object.values(pets).flatMap((resource) =>
  routesOf(resource, {
    columns: columnsOf(resource, {
      name: (row) => <Values.TextValue value={row.name} />,
      ownerId: (row) => (
        <Values.RelatedValue value={row.ownerId} related={row.owner} path="/owners" />
      ),
    }),
    fields: ({ field }) => (
      <>
        <Fields.TextField {...field('name')} />
        <Fields.DateField {...field('bornOn')} />
        <Fields.MoneyField {...field('price')} />
        <Fields.CheckboxField {...field('isTame')} />
        <ReferenceField {...field('ownerId')} resource={resource} />
      </>
    ),
  }),
);
