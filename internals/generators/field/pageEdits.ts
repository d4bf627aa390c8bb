import ts from 'typescript';
import { quote } from '../format';
import { only, type Edit } from '../resource/edits';
import type { Existing } from '../resource/existing';
import type { Field } from '../resource/fields';
import { isFilterable, isSortable, isTyped } from '../resource/model';
import { column, input, relatedMember, rule } from '../resource/templates/snippets';
import { entryOf, labelText, optionsEntry } from '../resource/templates/texts';
import { findAll, variable } from '../syntax';
import { addMember, afterFields, listNamed, toList } from './places';

export const rulesFile = ({ plural }: Existing) => `app/shared/${plural.camel}/rules.ts`;

function ruleEdits(resource: Existing, field: Field): Edit[] {
  const file = rulesFile(resource);
  const lists = [
    isSortable(field) && 'sortable',
    isTyped(field) && 'searchable',
    isFilterable(field) && resource.isShared && 'filterable',
  ].filter((name) => name !== false);
  const values = `${resource.One}Values`;
  const toRowType: Edit['apply'] = (source, code) => {
    const types = findAll(source, ts.isInterfaceDeclaration);
    return addMember(
      only(types.filter((type) => type.heritageClauses?.[0]?.getText() === `extends ${values}`)),
      code,
    );
  };

  return [
    { file, ...rule(field, resource.plural.camel), ...toList(`${resource.one}Rules`) },
    ...lists.map((name) => ({
      file,
      code: quote(field.name),
      imports: [],
      ...toList(name, listNamed),
    })),
    ...(field.target
      ? [
          {
            file,
            ...relatedMember(field),
            where: `to the interface that extends \`${values}\``,
            apply: toRowType,
          },
        ]
      : []),
  ];
}

function messageEdits(resource: Existing, field: Field): Edit[] {
  const base = { file: `app/containers/${resource.plural.pascal}/messages.ts`, imports: [] };
  const label = { ...base, code: entryOf(labelText(resource, field)), ...toList('labels') };
  if (field.type !== 'option') return [label];

  const { where, apply: toOptions } = toList('options');
  const apply: Edit['apply'] = (source, code) =>
    variable(source, 'options')
      ? toOptions(source, code)
      : `${source.text}\nexport const options = {\n${code}\n};\n`;
  return [label, { ...base, code: optionsEntry(resource, field), where, apply }];
}

/** The field's rule, label, column and input. */
export function pageEdits(resource: Existing, field: Field): Edit[] {
  const folder = `app/containers/${resource.plural.pascal}`;
  const columns = field.type === 'text' ? 'columnsInDetails' : 'columnsInTable';
  return [
    ...ruleEdits(resource, field),
    ...messageEdits(resource, field),
    { file: `${folder}/columns.tsx`, ...column(field), ...toList(columns) },
    {
      file: `${folder}/FormPage.tsx`,
      ...input(field),
      where: 'after the form’s other fields',
      apply: afterFields,
    },
  ];
}
