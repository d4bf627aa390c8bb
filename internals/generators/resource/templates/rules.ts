import type { Field } from '../fields';
import { isFilterable, isSortable, isTyped, titleOf, type Resource } from '../model';
import { codeOf, imports } from './imports';
import { relatedMember, rule } from './snippets';

const namesOf = (fields: Field[]) => JSON.stringify(fields.map(({ name }) => name));

export function rules(resource: Resource) {
  const { one, One, Row, path, fields, hasAccounts } = resource;
  const own = fields.map(rule);
  const related = fields.filter(({ target }) => target).map(relatedMember);
  const title = titleOf(resource);

  return `${imports(
    ...own,
    ...related,
    `import type { Description } from '../resource';
    import type { ValuesOf } from '../validation';`,
  )}

    /** The form and the ${hasAccounts ? 'server' : 'mock'} both check these. */
    export const ${one}Rules = {
      ${codeOf(own, ',\n')}
    };

    export type ${One}Values = ValuesOf<typeof ${one}Rules>;

    export interface ${Row} extends ${One}Values {
      ${hasAccounts ? 'id: number; version: number;' : 'id: number | string;'}
      ${codeOf(related)}
    }

    export const ${one}Description: Description<typeof ${one}Rules> = {
      path: '${path}',
      rules: ${one}Rules,${title ? `\ntitle: '${title.name}',` : ''}
      sortable: ${namesOf(fields.filter(isSortable))},
      searchable: ${namesOf(fields.filter(isTyped))},
      filterable: ${namesOf(fields.filter(isFilterable))},
    };`;
}
