import { fieldTypeOf, type FieldType } from './fieldType';
import { shown } from './json';
import type { Document } from './load';
import type { Operations } from './operations';
import { flatten, type Schema } from './schema';
import type { Shapes } from './shapes';

/** One key of a row's JSON, as the answers and the requests describe it together. */
export interface Property {
  name: string;
  schema: Schema;
  /** As a text, it says what kind of thing no field can hold. */
  kind: FieldType | string;
  isRead: boolean;
  /** The answers have the row that it refers to in its place, or under its name without `_id`. */
  isEmbedded: boolean;
  isListed: boolean;
  inCreate: boolean;
  inUpdate: boolean;
  isRequired: boolean;
}

/** `owner` from `owner_id`, `ownerId` and `owner`. */
export const stemOf = (name: string) => name.replace(/(?<=.)(Id|ID|[_-]id)$/, '');

export const nameOf = ({ name }: Property) => `"${shown(name)}"`;

export function propertiesOf(document: Document, shapes: Shapes, { create, update }: Operations) {
  const { row, listed, created, updated } = shapes;
  const [inNew, inEdit] = [create && created, update && updated];
  const names = [row, inNew, inEdit].flatMap((each) => [...(each?.properties.keys() ?? [])]);

  return [...new Set(names)].map((name): Property => {
    const schemaIn = (owner?: Schema) =>
      owner?.properties.has(name) ? flatten(document, owner.properties.get(name)) : undefined;
    const [answered, ...sent] = [row, inNew, inEdit].map(schemaIn);
    const [onCreate, onUpdate] = sent.map((each) => (each?.says.readOnly ? undefined : each));
    const schema = onCreate ?? onUpdate ?? answered ?? flatten(document, {});
    // A PATCH requires nothing, so the row tells what cannot be left empty.
    const demands = onCreate ? inNew : update?.method === 'PATCH' ? row : inEdit;
    const isObjectInRow = (key: string) =>
      flatten(document, row?.properties.get(key)).type === 'object';
    const isEmbedded = schema.type !== 'object' && isObjectInRow(answered ? name : stemOf(name));
    return {
      name,
      isEmbedded,
      schema,
      kind: fieldTypeOf(name, schema),
      isRead: (!row || Boolean(answered)) && !isEmbedded && !(answered ?? schema).says.writeOnly,
      isListed: !listed || [name, stemOf(name)].some((key) => listed.properties.has(key)),
      inCreate: Boolean(onCreate),
      inUpdate: Boolean(onUpdate),
      isRequired: Boolean((demands ?? row)?.required.includes(name)),
    };
  });
}

/** What a new row can be given for a required property that has no field. Undefined if nothing will do. */
export function blankOf({ schema: { type, isNullable, required, says } }: Property) {
  if (isNullable) return null;
  if (type === 'array' && !says.minItems) return [];
  return type === 'object' && required.length === 0 ? {} : undefined;
}
