import { pluralOf } from '../resource/model';
import { couldBeRelation, type Mapped } from './fields';
import type { Document } from './load';
import { hasCollection } from './paths';
import { nameOf, stemOf, type Property } from './properties';

const MAX_LISTED = 100;

export function listUnmapped(properties: Property[], mapped: Mapped[]) {
  const lines = properties
    .filter((each) => !mapped.some(({ property }) => property === each))
    .map(
      (each) =>
        `\n  ${nameOf(each)}: ${typeof each.kind === 'string' ? each.kind : 'beyond the limit on fields'}`,
    );
  const more = lines.length > MAX_LISTED ? `\n  and ${lines.length - MAX_LISTED} more` : '';
  const lead = 'These get no field. They keep their values when a row is saved:';
  return lines.length > 0 ? [lead + lines.slice(0, MAX_LISTED).join('') + more] : [];
}

/** OpenAPI has no word for a relation, so a property is one only if a resource has its name. */
export function hintAtRelations(document: Document, mapped: Mapped[], id: string) {
  return mapped.flatMap(({ field, property }) => {
    const stem = stemOf(property.name);
    const isOpen = !field.target && !field.isReadOnly && property.name !== id;
    const isCandidate = isOpen && couldBeRelation(property) && /^[a-z]\w{0,59}$/i.test(stem);
    return isCandidate && hasCollection(document, [pluralOf(stem)])
      ? `${nameOf(property)} may refer to the file’s ${pluralOf(stem)}. It becomes a relation if their resource is generated first.`
      : [];
  });
}
