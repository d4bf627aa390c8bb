// One field's code in each of a resource's files. A new resource and `generate field` both use these.
import { quote } from '../../format';
import type { Field } from '../fields';
import type { Import, Snippet } from './imports';
import { PARTS } from './types';

const from = (module: string, ...names: (string | false)[]): Import[] =>
  names.flatMap((name) => (name ? [{ from: module, name }] : []));

const optionsOf = ({ name, type }: Field) => (type === 'option' ? `options={options.${name}}` : '');

function argumentOf({ options, target, limits = {} }: Field) {
  if (target) {
    const { path, table, title, one, hasBackEnd } = target;
    return JSON.stringify({ path, table, title }).replace(
      /\}$/,
      hasBackEnd ? `, backEnd: ${one}BackEnd }` : '}',
    );
  }
  if (options.length > 0) return `[${options.map(quote).join()}]`;
  const given = Object.entries<number | undefined>(limits).filter(
    ([, limit]) => limit !== undefined,
  );
  return given.length > 0 ? `{ ${given.map(([name, limit]) => `${name}: ${limit}`).join()} }` : '';
}

/** For the rules.ts in the folder called `folder`. */
export function rule(field: Field, folder: string): Snippet {
  const { name, type, isOptional, isUnique, target } = field;
  const place = target?.plural.camel === folder ? '.' : `../${target?.plural.camel}`;
  const backEnd = from(`${place}/backEnd`, Boolean(target?.hasBackEnd) && `${target?.one}BackEnd`);
  const wrappers = [isUnique && 'unique', isOptional && 'optional'];
  const code = wrappers.reduce(
    (inner, wrapper) => (wrapper ? `${wrapper}(${inner})` : inner),
    `${PARTS[type].rule}(${argumentOf(field)})`,
  );
  return {
    code: `${name}: ${code}`,
    imports: [...from('../fields', PARTS[type].rule, ...wrappers), ...backEnd],
  };
}

export const relatedMember = ({ related }: Field): Snippet => ({
  code: `${related}: Related | null;`,
  imports: [{ from: '../resource', name: 'Related', isType: true }],
});

export function readOnlyMember({ name, type }: Field) {
  const isNumber = type === 'number' || type === 'integer' || type === 'money';
  return `${name}: ${isNumber ? 'number' : type === 'boolean' ? type : 'string'} | null;`;
}

export function column(field: Field): Snippet {
  const { name, type, target, related } = field;
  const { value } = PARTS[type];
  const isNumeric = type === 'number' || type === 'integer' || type === 'money';
  const props = target ? `related={row.${related}} path="${target.path}"` : optionsOf(field);
  return {
    code: `{ name: '${name}', label: labels.${name}, ${isNumeric ? 'isNumeric: true,' : ''}
      render: (row) => <${value} value={row.${name}} ${props} /> }`,
    imports: [
      ...from('components/Value', value),
      ...from('./messages', 'labels', type === 'option' && 'options'),
    ],
  };
}

export function input(field: Field): Snippet {
  const { name, type } = field;
  const { input: component, props = optionsOf(field) } = PARTS[type];
  const own = `{...form.field('${name}')}`;
  if (type === 'relation') {
    return {
      code: `<${component} ${own} resource={resource} />`,
      imports: [
        { from: `containers/Resource/${component}`, name: component, isDefault: true },
        { from: './resource', name: 'resource', isDefault: true },
      ],
    };
  }
  return {
    code: `<${component} ${own} ${props} />`,
    imports: [
      ...from('components/Field', component),
      ...from('./messages', type === 'option' && 'options'),
    ],
  };
}

export const schemaMember = ({ name, type, isOptional }: Field) =>
  `${type === 'money' ? '/** In cents. */\n' : ''}${name}: ${PARTS[type].stored}${isOptional ? ' | null' : ''};`;

/** `initial` is the code of the value that the rows which are there already get. */
export function addColumn(
  { column: name, type, isOptional, target }: Field,
  initial?: string,
): Snippet {
  const more = target ? `.references('${target.table}.id')` : initial && `.defaultTo(${initial})`;
  const base = isOptional ? 'column' : 'required(column)';
  const build = more ? `, (column) => ${base}${more}` : isOptional ? '' : ', required';
  return {
    code: `.addColumn('${name}', '${PARTS[type].sql}'${build})`,
    imports: from('../database/columns', !isOptional && 'required'),
  };
}

/** `plain` and `text` are the columns that sort. `isForAll` is for rows that more users read than their owner. */
export function indexes(
  table: string,
  fields: Field[],
  sorting: Record<'plain' | 'text', string[]>,
  isForAll: boolean,
): Snippet {
  const orders = Object.entries(sorting).filter(([, columns]) => columns.length > 0);
  const calls = [
    ...(orders.length > 0
      ? [
          [
            'indexForSorting',
            `db, engine, '${table}', ${JSON.stringify(Object.fromEntries(orders))}`,
          ],
        ]
      : []),
    ...fields.flatMap(({ column: name, target, isUnique }) =>
      [target && 'indexRelation', isUnique && 'indexAsUnique'].flatMap((call) =>
        call ? [[call, `db, '${table}', '${name}'`]] : [],
      ),
    ),
  ];
  return {
    code: calls
      .map(([call, args]) => `await ${call}(${args}${isForAll ? ', ALL_USERS' : ''});`)
      .join('\n'),
    imports: calls.flatMap(([call = '']) =>
      from('../accounts/owned/table', call, isForAll && 'ALL_USERS'),
    ),
  };
}
