import ts from 'typescript';
import type { Project } from '../folder';
import { findAll } from '../syntax';
import { addSibling, describeEdit, only, tryEdit, type Edit } from './edits';
import type { Field, Target } from './fields';
import type { Import } from './templates/imports';

const ROW = '<row>';

function afterDetails(source: ts.SourceFile, code: string) {
  const named = (name: string) =>
    findAll(source, ts.isJsxSelfClosingElement).filter(({ tagName }) => tagName.getText() === name);
  const details = only(named('Details'));
  const attribute = details?.attributes.properties.find(({ name }) => name?.getText() === 'row');
  const row = /^row=\{(\w+)\}$/.exec(attribute?.getText() ?? '')?.[1];
  if (!details || !row) return undefined;
  const last = named('RelatedRows').findLast(({ parent }) => parent === details.parent);
  return addSibling(last ?? details, code.replace(ROW, row));
}

/** Lists a resource's rows on the page of the row that `field` refers to. It works without, so a failure is a note. */
export function listOnParent(
  project: Project,
  child: Pick<Target, 'one' | 'plural'>,
  field: Field,
) {
  const parent = field.target?.plural.pascal;
  if (!parent) return;
  const isOwn = parent === child.plural.pascal;
  const folder = isOwn ? '.' : `containers/${child.plural.pascal}`;
  const [resource, columns] = isOwn
    ? ['resource', 'columnsInTable']
    : [`${child.one}Resource`, `${child.one}Columns`];
  const imports: Import[] = [
    { from: 'containers/Resource/RelatedRows', name: 'RelatedRows', isDefault: true },
    { from: `${folder}/resource`, name: resource, isDefault: true },
    { from: `${folder}/columns`, name: isOwn ? columns : `columnsInTable as ${columns}` },
  ];
  const edit: Edit = {
    file: `app/containers/${parent}/DetailPage.tsx`,
    where: 'the list of the rows that refer to the one on show, wherever you want it',
    code: `<RelatedRows resource={${resource}} columns={${columns}} field="${field.name}" id={${ROW}.id} />`,
    imports,
    apply: afterDetails,
  };
  if (!tryEdit(project.draft, edit))
    project.notes.push(`One step is left to you. ${describeEdit(edit)}`);
}
