import ts from 'typescript';
import type { Draft } from '../draft';
import { addMessage, type Project } from '../folder';
import { toNames } from '../names';
import type { Request } from '../request';
import { checkRelations } from '../resource/access';
import { describeEdit, tryEdit, type Edit } from '../resource/edits';
import { findResources, type Existing } from '../resource/existing';
import { findTwin, MAX_FIELDS, namesOf, toFields, type Field } from '../resource/fields';
import { listOnParent } from '../resource/listOnParent';
import { labelText, optionTexts } from '../resource/templates/texts';
import { findAll, parse } from '../syntax';
import { initialValue } from './initialValue';
import { pageEdits, rulesFile } from './pageEdits';
import { keysOf, topListNamed } from './places';
import { sampleEdits } from './sampleEdits';
import { tableEdits } from './tableEdits';

function assertFits(draft: Draft, resource: Existing, field: Field) {
  const source = parse(rulesFile(resource), draft.read(rulesFile(resource)) ?? '');
  const ruled = keysOf(topListNamed(source, `${resource.one}Rules`));
  // Related rows and computed columns.
  const others = findAll(source, ts.isPropertySignature).map(({ name }) => name.getText());
  const taken = namesOf(field).find((name) =>
    [...ruled, ...others].some((each) => findTwin([each, name])),
  );
  if (taken) throw new Error(`${resource.One} has a field "${taken}" already.`);
  if (ruled.length >= MAX_FIELDS) throw new Error(`A resource has at most ${MAX_FIELDS} fields.`);
  if (field.target && !resource.isShared) {
    throw new Error(
      `${resource.One} has a reducer and sagas of its own, which cannot search for a related row. ` +
        'Other resources can refer to it. To give it a relation, first move it to the shared code: ' +
        'see "Resources with a slice of their own" in the manual’s page on resources.',
    );
  }
}

function makeAll(draft: Draft, edits: Edit[], field: Field) {
  const failed = edits.filter((edit) => !tryEdit(draft, edit));
  if (failed.length === 0) return;
  const files = [...new Set(failed.map(({ file }) => file))].join(' and in ');
  throw new Error(
    [
      `Nothing was changed: there is no safe place for ${field.name} in ${files}. To add it by hand:`,
      ...edits.map(describeEdit),
      'Then run: npm run extract-intl && npm run format',
    ].join('\n\n'),
  );
}

/** Adds fields to a resource's rules, pages and table, around whatever its owner has changed in them. */
export function addFields(
  project: Project,
  { name, fields: typed = [], default: initial }: Request,
) {
  const { draft } = project;
  const targets = findResources(draft);
  const resource = targets.get(toNames(name).pascal);
  if (!resource) {
    const known = [...targets.keys()].sort().join(', ') || 'none yet';
    throw new Error(`There is no resource "${name}". The resources are: ${known}.`);
  }
  const { table } = resource;
  const fields = toFields(typed, table !== undefined, { targets, self: resource });
  if (
    initial !== undefined &&
    (!table || fields.filter(({ isOptional }) => !isOptional).length !== 1)
  ) {
    throw new Error('--default is for one required field, of a resource that has a table.');
  }

  checkRelations(project, resource.access, fields);

  for (const field of fields) {
    assertFits(draft, resource, field);
    const edits = [
      ...pageEdits(resource, field),
      ...(table ? tableEdits(draft, resource, table, field, initialValue(field, initial)) : []),
      ...(resource.isShared ? [] : sampleEdits(draft, resource, field)),
    ];
    makeAll(draft, edits, field);
    listOnParent(project, resource, field);
    for (const { id, text } of [labelText(resource, field), ...optionTexts(resource, field)]) {
      addMessage(project, id, text);
    }
  }
}
