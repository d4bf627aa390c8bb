import type { Adapter } from '../../entries/backEnd';
import type { Resource } from '../resource/model';
import { placeBelowApi, type Settings } from './apiRoot';
import { couldBeRelation, toFields, type Relations } from './fields';
import { shown } from './json';
import { describeList } from './list';
import type { Document } from './load';
import { bodyOverrides, fieldOverrides, objectOf, routeOverrides, unless } from './overrides';
import { findCollection } from './paths';
import type { Property } from './properties';
import { hintAtRelations, listUnmapped } from './remarks';
import { usableApi } from './usable';

interface Source {
  document: Document;
  adapter: Adapter;
  settings: Settings;
}

export interface Wish extends Pick<Resource, 'One' | 'plural' | 'path'>, Relations {
  /** From `--path`. */
  chosen?: string;
}

const OPERATIONS = ['list', 'get', 'create', 'update', 'remove'] as const;

/** An id that the back end makes up is no field. A slug is one, and so is an id that a new row must bring. */
const isMadeUp = ({ name, inCreate, isRequired }: Property) =>
  /id$|^pk$/i.test(name) && !(inCreate && isRequired);

/** What the file says about a resource, for the templates, and what the user should know about it. */
export function describeResource({ document, adapter, settings }: Source, wish: Wish) {
  const remarks = document.unread.map((file) => `Not read: ${file}.`);
  const names = [wish.One, wish.plural.pascal];
  const collection = findCollection(document, names, wish.chosen);
  const refuse = (reason: string) =>
    new Error(
      [`${shown(collection.path)} cannot be a resource: ${reason}.`, ...remarks].join('\n'),
    );

  const api = usableApi(document, collection, names, remarks);
  const { operations } = api;
  const isReadable = Boolean(operations.list ?? operations.get);
  if (!isReadable && !operations.create) throw refuse('no row can be listed, read or created');
  if (isReadable && api.id === undefined) throw refuse('no property of its rows is known as an id');
  const { id = 'id' } = api;

  const properties = api.properties.filter((each) => each.name !== id || !isMadeUp(each));
  for (const name of wish.relations.keys()) {
    if (properties.some((each) => each.name === name && couldBeRelation(each))) continue;
    throw refuse(`it has no property "${name}" that could hold an id`);
  }
  const fields = toFields(properties, operations, { ...wish, id });
  const { mapped, title } = fields;
  if (mapped.length === 0) throw refuse('the file describes no property that a field can hold');
  remarks.push(...listUnmapped(properties, mapped), ...hintAtRelations(document, mapped, id));

  const { toOurs, advice } = placeBelowApi(document, collection.path, settings);
  const { lists, code } = describeList(api, fields, adapter, remarks);
  const overrides = objectOf({
    ...routeOverrides(adapter, api, {
      pagesPath: wish.path,
      path: toOurs(collection.path),
      toOurs,
    }),
    id: unless(adapter.id, id),
    ...(operations.list && code),
    ...bodyOverrides(adapter, api),
    ...fieldOverrides(adapter, mapped),
  });

  return {
    resource: {
      fields: mapped.map(({ field }) => field),
      title: title?.field,
      lists,
      lacks: OPERATIONS.filter((name) => !operations[name]),
      overrides,
    },
    remarks: [...remarks, ...advice],
  };
}
