import { quote } from '../../format';
import type { Field } from '../fields';
import { searchableOf, sortableOf, type Resource } from '../model';
import { named } from './imports';
import { PARTS } from './types';

const namesOf = (fields: Field[]) => JSON.stringify(fields.map(({ name }) => name));

function ruleOf({ name, type, options, isOptional }: Field) {
  const rule = `${PARTS[type].rule}(${type === 'option' ? `[${options.map(quote).join()}]` : ''})`;
  return `${name}: ${isOptional ? `optional(${rule})` : rule},`;
}

export function rules(resource: Resource) {
  const { one, One, Row, fields, hasAccounts } = resource;
  const used = fields.flatMap(({ type, isOptional }) => [
    PARTS[type].rule,
    ...(isOptional ? ['optional'] : []),
  ]);

  return `
    import { ${named(used)} } from '../fields';
    import type { ListColumns } from '../list';
    import type { ValuesOf } from '../validation';

    /** The form and the ${hasAccounts ? 'server' : 'mock'} both check these. */
    export const ${one}Rules = {
      ${fields.map(ruleOf).join('\n')}
    };

    export type ${One}Values = ValuesOf<typeof ${one}Rules>;

    export interface ${Row} extends ${One}Values {
      ${hasAccounts ? 'id: number; version: number;' : 'id: number | string;'}
    }

    export const ${one}Columns: ListColumns<keyof ${One}Values> = {
      sortable: ${namesOf(sortableOf(resource))},
      searchable: ${namesOf(searchableOf(resource))},
    };`;
}
