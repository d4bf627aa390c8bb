import ts from 'typescript';
import { moved } from '../../migrated/moves';
import type { Draft } from '../draft';
import { addFeature } from '../features';
import { addMessage, assertFree, claimKey, type Project } from '../folder';
import { addImport } from '../imports';
import { toNames } from '../names';
import { toPath } from '../page';
import type { Request } from '../request';
import { addElement, arrayNamed, findAll, parse } from '../syntax';
import { assertFreeApiPath, assertFreeFolder, assertFreeTable, findAmbiguity } from './clashes';
import { toFields } from './fields';
import { identifiers, toResourceNames, type Resource } from './model';
import { filesOf } from './templates';
import { feature, pathsOf } from './templates/pages';
import { textsOf } from './templates/texts';

export const hasAccounts = (draft: Draft) => draft.has('server/accounts/index.ts');

/** A Message's variable cannot be `message` where the code has one already, so it is `messageRow`. */
function withDistinctNames(resource: Resource): Resource {
  const control = { ...resource, ...identifiers(toNames('Zzq'), toNames('Zzqs')) };
  const name = findAmbiguity(filesOf(resource), filesOf(control));
  if (!name) return resource;
  if (name === resource.one && name === resource.row) {
    return withDistinctNames({ ...resource, row: `${name}Row` });
  }
  if (name === resource.One && name === resource.Row) {
    return withDistinctNames({ ...resource, Row: `${name}Row` });
  }
  throw new Error(
    `"${resource.One}" cannot be a name: the generated code needs ${name} for something else.`,
  );
}

function addToApi(draft: Draft, { Many, plural }: Resource) {
  const file = moved(draft.moves, 'server/api/index.ts');
  const source = parse(file, draft.read(file) ?? '');
  const [name, from] = [`create${Many}`, `../${plural.camel}`];
  if (findAll(source, ts.isIdentifier).some(({ text }) => text === name)) {
    throw new Error(`${file} has a ${name} already. Choose another name.`);
  }
  const listed = addElement(arrayNamed(source, 'FEATURES'), name);
  draft.write(file, addImport(file, listed, from, `import { ${name} } from '${from}';`));
}

/** A list, a detail page and a form, with an API if the project has accounts, or else a mock. */
export function addResource(project: Project, { name, plural: typedPlural, fields = [] }: Request) {
  const { draft } = project;
  const resource = withDistinctNames({
    ...toResourceNames(name, typedPlural),
    fields: toFields(fields, hasAccounts(draft)),
    hasAccounts: hasAccounts(draft),
  });
  const { plural } = resource;

  toPath(resource.path);
  assertFree(draft, plural.pascal);
  if (resource.hasAccounts) assertFreeTable(draft, resource);
  assertFreeApiPath(draft, resource);
  for (const parent of ['app/shared', 'server']) assertFreeFolder(draft, parent, plural.camel);
  claimKey(project, { ...plural, reducer: true }, `app/containers/${plural.pascal}/constants.ts`);

  for (const [file, code] of Object.entries(filesOf(resource))) draft.write(file, code);
  for (const { id, text } of textsOf(resource)) addMessage(project, id, text);
  addFeature(draft, plural, pathsOf(resource), feature(resource));
  addToApi(draft, resource);
}
