import { upperFirst, wordsOf } from '../names';
import {
  findTwin,
  MAX_FIELDS,
  namesOf,
  reasonAgainst,
  type Field,
  type Target,
  type Targets,
} from '../resource/fields';
import { plainWords, strictCamelCase, toLabel } from '../resource/words';
import { initialOf, type FieldType } from './fieldType';
import { plain } from './json';
import type { Operations } from './operations';
import { stemOf, type Property } from './properties';

const MAX_COLUMNS = 8;
const TITLES = ['name', 'title', 'fullname', 'displayname', 'username', 'label', 'subject'];

export interface Mapped {
  field: Field;
  property: Property;
  kind: FieldType;
}

export const couldBeRelation = ({ kind }: Property) =>
  typeof kind !== 'string' && ['integer', 'number', 'string'].includes(kind.type);

/** The back end's own name where code can use it, so that the JSON and the code read the same. */
function nameFor(theirs: string, isRelation: boolean, taken: string[]) {
  const spoken = isRelation ? stemOf(theirs) : theirs;
  const latin = strictCamelCase(plainWords(spoken.replace(/[^\p{Script=Latin}\d]+/gu, ' ')));
  const isVerbatim = /^[a-z]\w*$/.test(spoken);
  const base = (isVerbatim ? spoken : latin.replace(/\W/g, '')).replace(/^(?![a-z])/, 'field');
  const suffix = !isRelation ? '' : theirs === `${base}_id` ? '_id' : 'Id';

  for (let attempt = 0; ; attempt += 1) {
    const stem = base.slice(0, 60) + (['', 'Value'][attempt] ?? attempt);
    const names = isRelation ? [stem, stem + suffix] : [stem];
    const isTaken = names.some(
      (name) => reasonAgainst(name, '', false) ?? findTwin([...taken, name]),
    );
    if (!isTaken) return { name: stem + suffix, ...(isRelation && { related: stem }) };
  }
}

function labelFor(theirs: string) {
  const words = wordsOf(theirs.slice(0, 100).replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, ' '));
  return theirs === 'id' ? 'ID' : upperFirst(toLabel(words)) || '?';
}

export interface Relations {
  targets: Targets;
  self: Target;
  /** By a property's name, the resource that the user says it refers to. */
  relations: Map<string, string>;
}

interface Context extends Relations {
  /** The property that is the row's own id. */
  id: string;
}

function targetOf(property: Property, { targets, self, relations, id }: Context) {
  const { name, isRequired, schema } = property;
  const meant = plain(relations.get(name) ?? stemOf(name));
  const [, target] = [...targets].find(([One]) => plain(One) === meant) ?? [];
  // A first row would have none to refer to.
  const isEndless = target === self && isRequired && !schema.isNullable;
  return couldBeRelation(property) && !isEndless && name !== id ? target : undefined;
}

function formOf(
  { name, inCreate, inUpdate }: Property,
  { create, update }: Operations,
  id: string,
) {
  if (!create || !update) return undefined;
  // With the id in the body and not in the path, another id would mean another row.
  const canChange = inUpdate && (name !== id || update.path.includes('{'));
  return inCreate === canChange ? undefined : inCreate ? 'create' : 'update';
}

function toField(
  property: Property,
  operations: Operations,
  context: Context,
  taken: string[],
): Mapped {
  const { name, schema, inCreate, inUpdate, isRequired, isListed } = property;
  // Without a form, every field gets a rule, by which the mock and the filters know it.
  const isReadOnly = Boolean(operations.create ?? operations.update) && !inCreate && !inUpdate;
  const target = isReadOnly ? undefined : targetOf(property, context);
  const kind: FieldType = target ? { type: 'relation' } : (property.kind as FieldType);
  const isRead = property.isRead || Boolean(target && property.isEmbedded);
  const only = formOf(property, operations, context.id);
  // It is empty in one of the forms. The back end asks for it where it has to.
  const mayBeEmpty = !isRead || only === 'update';
  const initial = inCreate ? initialOf(kind, schema) : undefined;
  const needsValue = isRequired || initial !== undefined;

  const field: Field = {
    ...nameFor(name, Boolean(target), taken),
    column: '',
    label: labelFor(target ? stemOf(name) : name),
    type: kind.type,
    limits: kind.limits,
    options: kind.options ?? [],
    isOptional: kind.type !== 'boolean' && (!needsValue || schema.isNullable || mayBeEmpty),
    initial,
    isUnique: false,
    target,
    isReadOnly,
    only,
    shownIn: !isRead || kind.type === 'password' ? 'form' : isListed ? undefined : 'details',
  };
  return { field, property, kind };
}

const weightOf = ({ isRequired, inCreate, inUpdate, name }: Property) =>
  Number(isRequired && inCreate) * 4 +
  Number(TITLES.includes(plain(name))) * 2 +
  Number(inCreate || inUpdate);

/** A field for each property that can have one, as far as there is room. The required ones have it first. */
export function toFields(properties: Property[], operations: Operations, context: Context) {
  const mappable = properties.filter(({ kind }) => typeof kind !== 'string');
  const chosen = new Set(
    [...mappable].sort((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_FIELDS),
  );
  const mapped: Mapped[] = [];
  for (const property of mappable.filter((each) => chosen.has(each))) {
    const taken = mapped.flatMap(({ field }) => namesOf(field));
    mapped.push(toField(property, operations, context, taken));
  }

  const inTable = mapped.filter(({ field }) => !field.shownIn && field.type !== 'text');
  const texts = inTable.filter(
    ({ field }) => ['string', 'email'].includes(field.type) && !field.isReadOnly,
  );
  const title =
    TITLES.map((each) => texts.find(({ field }) => plain(field.name) === each)).find(Boolean) ??
    texts.find(({ field }) => !field.isOptional);
  const others = inTable.filter((each) => each !== title);
  for (const { field } of others.slice(MAX_COLUMNS - 1)) field.shownIn = 'details';
  return { mapped, title };
}
