import pluralize from 'pluralize';
import type { Adapter } from '../../entries/backEnd';
import type { Target, Targets } from '../resource/fields';
import { isFilterable, isSortable, isTyped, pluralOf, type Resource } from '../resource/model';
import { placeBelowApi, type Settings } from './apiRoot';
import { couldBeRelation, stemOf, toFields, type Mapped } from './fields';
import { shown, textsOf } from './json';
import { filteringOf, fixedQueryOf, pagingOf, searchOf, sortingOf } from './listing';
import type { Document } from './load';
import { findOperations, type Operations, type Parameter } from './operations';
import { fieldOverrides, literal, objectOf, routeOverrides, unless } from './overrides';
import { findCollection, hasCollection } from './paths';
import { blankOf, propertiesOf, type Property } from './properties';
import { flatten } from './schema';
import { idOf, shapesOf } from './shapes';

/** What `--openapi` needs from outside the project's files. */
export interface Source {
  document: Document;
  adapter: Adapter;
  settings: Settings;
}

export interface Wish extends Pick<Resource, 'One' | 'plural' | 'path'> {
  /** From `--path`. */
  chosen?: string;
  targets: Targets;
  self: Target;
  /** By a property's name, the resource that the user says it refers to. */
  relations: Map<string, string>;
}

const nameOf = ({ name }: Property) => `"${shown(name)}"`;

const inQuery = ({ list }: Operations) =>
  list?.parameters.filter(({ place }) => place === 'query') ?? [];

/** `sortable`, `searchable` and `filterable`, and the overrides that make them work. */
function describeList(
  { document, adapter }: Source,
  query: Parameter[],
  mapped: Mapped[],
  title: string | undefined,
  remarks: string[],
) {
  const valuesOf = ({ schema }: Parameter) =>
    textsOf(schema.values ?? flatten(document, schema.says.items).values);
  const sorting = sortingOf(query, { adapter, valuesOf, remarks });
  const search = searchOf(query, title);
  const shownOnes = mapped.filter(({ field }) => field.shownIn !== 'form');
  const ruled = shownOnes.filter(({ field }) => !field.isReadOnly);
  const filterable = ruled.filter(({ field }) => isFilterable(field));
  const filtering = filteringOf(
    query,
    filterable.map(({ property }) => property.name),
  );
  const namesOf = (all: Mapped[]) => all.map(({ field }) => field.name);

  const sortsAsUsual = [true, false].every(
    (isDescending) =>
      !unless(adapter.sort && adapter.sort('a', isDescending), sorting?.sort('a', isDescending)),
  );
  return {
    lists: {
      sortable: namesOf(
        shownOnes.filter(
          ({ field, property }) =>
            isSortable(field) && !field.shownIn && sorting?.allows(property.name),
        ),
      ),
      searchable: namesOf(ruled.filter(({ field }) => search && isTyped(field))),
      filterable: namesOf(
        filterable.filter(({ property }) => filtering?.names.includes(property.name)),
      ),
    },
    code: {
      sort: !sorting
        ? unless(Boolean(adapter.sort), false)
        : sortsAsUsual
          ? undefined
          : sorting.code,
      search: unless(adapter.search, search),
      filter:
        filtering && (adapter.filter && adapter.filter('a')) !== filtering.filter('a')
          ? filtering.code
          : undefined,
    },
  };
}

/** The operations that pages can use. `remarks` gets the reason for each that they cannot. */
function usableOperations(document: Document, wish: Wish, remarks: string[]) {
  const collection = findCollection(document, [wish.One, wish.plural.pascal], wish.chosen);
  const theirs = collection.path.split('/').at(-1) ?? '';
  const names = [wish.One, wish.plural.pascal, theirs, pluralize.singular(theirs)];
  const operations = findOperations(document, collection, remarks);
  const shapes = shapesOf(document, operations, names);
  const paging = pagingOf(inQuery(operations), remarks);
  const { search = '', missing } = fixedQueryOf(inQuery(operations), paging);
  if (operations.list && (!shapes.isList || missing !== undefined)) {
    const why =
      missing === undefined ? 'answers with no list of rows' : `needs "${shown(missing)}"`;
    remarks.push(`GET ${shown(operations.list.path)} ${why}, so there is no list.`);
    operations.list = undefined;
  }

  const needed = propertiesOf(document, shapes, operations).filter(
    ({ kind, inCreate, isRequired }) => typeof kind === 'string' && inCreate && isRequired,
  );
  const obstacle = needed.find((each) => blankOf(each) === undefined);
  if (obstacle) {
    remarks.push(
      `A new row needs ${nameOf(obstacle)}, which no field can hold, so there is no form for one.`,
    );
    operations.create = undefined;
  }
  const createWith = obstacle
    ? []
    : needed.map((each) => [each.name, literal(blankOf(each))] as const);
  // Nothing would lead to the row.
  if (!operations.list && !operations.get)
    Object.assign(operations, { update: undefined, remove: undefined });
  return {
    collection,
    operations,
    shapes,
    paging,
    search,
    createWith,
    one: pluralize.singular(theirs),
  };
}

/** What the file says about a resource, for the templates, and what the user should know about it. */
export function describeResource(source: Source, wish: Wish) {
  const { document, adapter, settings } = source;
  const remarks = document.unread.map((file) => `Not read: ${file}.`);
  const { collection, operations, shapes, paging, search, createWith, one } = usableOperations(
    document,
    wish,
    remarks,
  );
  const { list, get, create, update } = operations;
  const refuse = (reason: string) =>
    new Error(
      [`${shown(collection.path)} cannot be a resource: ${reason}.`, ...remarks].join('\n'),
    );
  if (!list && !get && !create) throw refuse('its rows can be neither listed, read nor created');
  const id = idOf(operations, shapes, one) ?? (list || get ? undefined : 'id');
  if (id === undefined) throw refuse('its rows have no property that is known as an id');

  const all = propertiesOf(document, shapes, operations);
  // An id is a field only where the user has to choose it.
  const isChosen = ({ name, inCreate, isRequired }: Property) =>
    inCreate && (isRequired || !/(^|_)(uu)?id$|Id$/.test(name));
  const properties = all.filter((each) => each.name !== id || isChosen(each) || !/id$/i.test(id));
  const unknown = [...wish.relations.keys()].find(
    (name) => !properties.some((each) => each.name === name && couldBeRelation(each)),
  );
  if (unknown !== undefined) throw refuse(`it has no property "${unknown}" that could hold an id`);

  const { mapped, title } = toFields(properties, {
    ...wish,
    id,
    hasForm: Boolean(create ?? update),
  });
  if (mapped.length === 0)
    throw refuse('the file describes no property of it that a field can hold');
  for (const { field, property } of create && update ? mapped : []) {
    if (property.inCreate !== property.inUpdate)
      field.only = property.inCreate ? 'create' : 'update';
    // The form that lacks it has to pass the rules too.
    if (field.only === 'update' && field.type !== 'boolean') field.isOptional = true;
  }

  const lacking = properties.filter((each) => !mapped.some(({ property }) => property === each));
  if (lacking.length > 0) {
    const lines = lacking.map(
      (each) =>
        `\n  ${nameOf(each)}: ${typeof each.kind === 'string' ? each.kind : 'one too many'}`,
    );
    remarks.push(
      `These have no field. They keep their values when a row is saved:${lines.slice(0, 60).join('')}`,
    );
  }
  for (const { field, property } of mapped) {
    const stem = stemOf(property.name);
    if (field.target || field.isReadOnly || !couldBeRelation(property) || !/^[a-z]\w*$/i.test(stem))
      continue;
    if (property.name === id || !hasCollection(document, [pluralOf(stem)])) continue;
    remarks.push(
      `${nameOf(property)} may refer to the file's ${pluralOf(stem)}. It becomes a relation if that resource is generated first.`,
    );
  }

  const { toOurs, advice } = placeBelowApi(document, collection.path, settings);
  const titleName = mapped.find(({ field }) => field === title)?.property.name;
  const { lists, code } = describeList(source, inQuery(operations), mapped, titleName, remarks);
  const takesKeys = create?.parameters.some(({ name }) => /^idempotency-key$/i.test(name)) ?? false;
  const isPut = update && update.method !== 'PATCH';
  const neverSent = all.filter(
    ({ name, inUpdate, kind }) =>
      (!inUpdate || kind === 'an upload') && (name !== id || update?.path.includes('{')),
  );
  const overrides = objectOf({
    ...routeOverrides(adapter, operations, {
      pagesPath: wish.path,
      path: toOurs(collection.path),
      toOurs,
      search,
    }),
    id: unless(adapter.id, id),
    ...(list && { paging: unless(adapter.paging, paging), ...code }),
    hasIdempotencyKeys: create && unless(Boolean(adapter.hasIdempotencyKeys), takesKeys),
    patchType: update?.bodyType?.includes('merge-patch')
      ? literal('application/merge-patch+json')
      : undefined,
    ...Object.fromEntries(Object.entries(shapes.keys).map(([key, value]) => [key, literal(value)])),
    fields: fieldOverrides(adapter, mapped),
    createWith: objectOf(Object.fromEntries(createWith)),
    neverSent:
      isPut && neverSent.length > 0 && shapes.updated?.properties.size
        ? literal(neverSent.map(({ name }) => name))
        : undefined,
  });

  const lacks = (['list', 'get', 'create', 'update', 'remove'] as const).filter(
    (name) => !operations[name],
  );
  const fields = mapped.map(({ field }) => field);
  return { resource: { fields, title, lists, lacks, overrides }, remarks: [...remarks, ...advice] };
}
