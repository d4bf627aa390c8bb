import { quote } from '../../format';
import type { Resource } from '../model';
import { codeOf, imports } from './imports';
import { readOnlyMember, relatedMember, rule } from './snippets';

export function rules(resource: Resource) {
  const { one, One, Row, path, plural, fields, title, lists, hasAccounts } = resource;
  const own = fields
    .filter(({ isReadOnly }) => !isReadOnly)
    .map((each) => rule(each, plural.camel));
  const related = fields.filter(({ target }) => target).map(relatedMember);
  const readOnly = fields.filter(({ isReadOnly }) => isReadOnly);
  const sortsBy = readOnly.map(({ name }) => name).filter((name) => lists.sortable.includes(name));
  const defaults = fields.flatMap(({ name, initial }) =>
    initial === undefined
      ? []
      : `${name}: ${typeof initial === 'string' ? quote(initial) : initial}`,
  );

  return `${imports(
    ...own,
    ...related,
    `import type { Description } from '../resource';
    import type { ValuesOf } from '../validation';`,
    !hasAccounts && `import { ${one}BackEnd } from './backEnd';`,
  )}

    /** The form and the ${hasAccounts ? 'server' : 'mock'} both check these. */
    export const ${one}Rules = {
      ${codeOf(own, ',\n')}
    };

    export type ${One}Values = ValuesOf<typeof ${one}Rules>;

    export interface ${Row} extends ${One}Values {
      ${hasAccounts ? 'id: number; version: number;' : 'id: number | string;'}
      ${[...readOnly.map(readOnlyMember), codeOf(related)].join('\n')}
    }

    export const ${one}Description: Description<typeof ${one}Rules${sortsBy.length > 0 ? `, ${sortsBy.map(quote).join('|')}` : ''}> = {
      path: '${path}',
      rules: ${one}Rules,${title ? `\ntitle: '${title.name}',` : ''}
      sortable: ${JSON.stringify(lists.sortable)},
      searchable: ${JSON.stringify(lists.searchable)},
      filterable: ${JSON.stringify(lists.filterable)},
      ${defaults.length > 0 ? `defaults: { ${defaults.join()} },\n` : ''}${hasAccounts ? '' : `backEnd: ${one}BackEnd,`}
    };`;
}

/** A file of its own, so that two resources can refer to each other without importing each other. */
export const backEnd = ({ one, overrides = '{}' }: Resource) => `
  import type { Overrides } from '../backEnd/types';

  /** What differs here from the project's adapter, which is in app/shared/backEnd. */
  export const ${one}BackEnd: Overrides = ${overrides.replace('{', overrides === '{}' ? '{' : '{\n')};`;
