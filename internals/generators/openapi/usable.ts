import pluralize from 'pluralize';
import { shown } from './json';
import type { Document } from './load';
import { findOperations } from './operations';
import { fixedQueryOf, pagingOf } from './parameters';
import type { Collection } from './paths';
import { blankOf, nameOf, propertiesOf } from './properties';
import { idOf, shapesOf } from './shapes';

/** The operations that pages can use, and what they need. `remarks` gets the reason for each other one. */
export function usableApi(
  document: Document,
  collection: Collection,
  ours: string[],
  remarks: string[],
) {
  const theirs = collection.path.split('/').at(-1) ?? '';
  const one = pluralize.singular(theirs);
  const operations = findOperations(document, collection, remarks);
  const shapes = shapesOf(document, operations, [...ours, theirs, one]);
  function drop(name: keyof typeof operations, reason: string) {
    const { method, path } = operations[name] ?? {};
    if (path) remarks.push(`${method} ${shown(path)} is not used: ${reason}.`);
    operations[name] = undefined;
  }

  const query = operations.list?.parameters.filter(({ place }) => place === 'query') ?? [];
  const paging = pagingOf(query, remarks);
  const { search = '', missing } = fixedQueryOf(query, paging);
  if (!shapes.isList) drop('list', 'it answers with no list of rows');
  if (missing !== undefined) drop('list', `it needs "${shown(missing)}"`);

  const properties = propertiesOf(document, shapes, operations);
  const mappable = properties.filter(({ kind }) => typeof kind !== 'string');
  if (!mappable.some(({ inCreate }) => inCreate)) drop('create', 'no field can hold what it takes');
  if (!mappable.some(({ inUpdate }) => inUpdate)) drop('update', 'no field can hold what it takes');

  const blanks = properties.filter(
    (each) => !mappable.includes(each) && each.inCreate && each.isRequired,
  );
  const obstacle = blanks.find((each) => blankOf(each) === undefined);
  if (obstacle)
    drop(
      'create',
      `it needs ${nameOf(obstacle)}, which no field can hold. See "A required object" in the manual’s back-end.md`,
    );

  if (!operations.list && !operations.get) {
    drop('update', 'no page leads to a row');
    drop('remove', 'no page leads to a row');
  }

  return {
    operations,
    query,
    paging,
    /** What the list's request always has after its path. */
    search,
    keys: shapes.keys,
    id: idOf(operations, shapes, one),
    properties: propertiesOf(document, shapes, operations),
    blanks: operations.create ? blanks : [],
  };
}

export type Api = ReturnType<typeof usableApi>;
