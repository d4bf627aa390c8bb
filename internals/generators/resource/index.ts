import ts from 'typescript';
import { moved } from '../../migrated/moves';
import type { Draft } from '../draft';
import { addFeature } from '../features';
import { addMessage, assertFree, claimKey, type Project } from '../folder';
import { addImport } from '../imports';
import { toNames } from '../names';
import type { Describe } from '../openapi/source';
import { toPath } from '../page';
import type { Request } from '../request';
import { addElement, arrayNamed, findAll, parse } from '../syntax';
import { adviseOn, checkRelations, toAccess } from './access';
import { assertFreeApiPath, assertFreeFolder, assertFreeTable, findAmbiguity } from './clashes';
import { findResources } from './existing';
import { toFields, type Target } from './fields';
import { listOnParent } from './listOnParent';
import { identifiers, listsOf, titleOf, toResourceNames, type Resource } from './model';
import { filesOf } from './templates';
import { feature, pathsOf } from './templates/pages';
import { textsOf } from './templates/texts';

export const hasAccounts = (draft: Draft) => draft.has('server/accounts/index.ts');

const hasSignIn = (draft: Draft) => draft.has('app/containers/Session/access.ts');

/** A row's type cannot be `Column` where the code has one already, so it is `ColumnRow`. */
function withDistinctNames(resource: Resource): Resource {
  const names = identifiers(toNames('Zzq'), toNames('Zzqs'));
  const fields = resource.fields.map((field) =>
    field.target?.one === resource.one
      ? { ...field, target: { ...field.target, ...names } }
      : field,
  );
  const control = { ...resource, ...names, fields };
  const name = findAmbiguity(filesOf(resource), filesOf(control));
  if (!name) return resource;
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

/** What the arguments describe, with the resources that its relations refer to looked up. */
export function toResource(
  draft: Draft,
  { name, plural, fields: typed = [], access }: Omit<Request, 'kind'>,
) {
  const names = toResourceNames(name, plural);
  const isOwn = hasAccounts(draft);
  const self: Target = { ...names, table: isOwn ? names.table : undefined, hasBackEnd: !isOwn };
  const targets = new Map<string, Target>([...findResources(draft), [names.One, self]]);
  const fields = toFields(typed, isOwn, { targets, self });
  const title = titleOf(fields);
  self.title = title?.name;
  return withDistinctNames({
    ...names,
    hasAccounts: isOwn,
    hasGuard: isOwn || hasSignIn(draft),
    access: isOwn ? toAccess(access) : undefined,
    fields,
    title,
    lists: listsOf(fields),
    lacks: [],
  });
}

/** The same from an OpenAPI file. Its arguments can only say which properties are relations. */
function toDescribedResource({ draft, notes }: Project, request: Request, describe: Describe) {
  const names = toResourceNames(request.name, request.plural);
  const self: Target = { ...names, table: undefined, hasBackEnd: true };
  const others = [...findResources(draft)].filter(([, each]) => !each.table && !each.lacksPages);
  const targets = new Map<string, Target>([...others, [names.One, self]]);
  const relations = (request.fields ?? []).map((typed) => {
    const [, property = '', target = ''] = /^(.*):(.*)$/s.exec(typed) ?? [];
    if (targets.has(target)) return [property, target] as const;
    const known = [...targets.keys()].sort().join(', ');
    throw new Error(
      `The fields come from the file. "${typed.slice(0, 80)}" could only name a relation, as in keeper:Owner, to one of: ${known}.`,
    );
  });

  const { resource, remarks } = describe({
    ...names,
    chosen: request.path,
    targets,
    self,
    relations: new Map(relations),
  });
  self.title = resource.title?.name;
  notes.push(...remarks);
  // The accounts' sessions are not those of the back end that the file describes.
  if (hasAccounts(draft)) {
    notes.push(
      'This project’s accounts know nothing of that back end, so the pages ask for no sign-in.',
    );
  }
  const hasGuard = hasSignIn(draft) && !hasAccounts(draft);
  return withDistinctNames({ ...names, ...resource, hasAccounts: false, hasGuard });
}

/** A list, a detail page and a form, with an API if the project has accounts, or else a mock. */
export function addResource(project: Project, request: Request, describe?: Describe) {
  const { draft } = project;
  const resource = describe
    ? toDescribedResource(project, request, describe)
    : toResource(draft, request);
  const { plural } = resource;

  if (request.access !== undefined && !resource.access) {
    throw new Error(
      '--access needs a table in a project with accounts. Here, your back end decides who may do what.',
    );
  }
  checkRelations(project, resource.access, resource.fields);
  toPath(resource.path);
  assertFree(draft, plural.pascal);
  if (resource.hasAccounts) assertFreeTable(draft, resource);
  assertFreeApiPath(draft, resource);
  for (const parent of ['app/shared', 'server']) assertFreeFolder(draft, parent, plural.camel);
  claimKey(project, { ...plural, reducer: true }, `app/containers/${plural.pascal}/resource.ts`);

  for (const [file, code] of Object.entries(filesOf(resource))) draft.write(file, code);
  for (const { id, text } of textsOf(resource)) addMessage(project, id, text);
  addFeature(draft, plural, pathsOf(resource), feature(resource));
  addToApi(draft, resource);
  // A parent's page can list only what the back end filters by.
  const listed = resource.fields.filter(({ name }) => resource.lists.filterable.includes(name));
  for (const field of listed) listOnParent(project, resource, field);
  if (resource.access) adviseOn(project, resource.access);

  // Where the database is unless a setting says otherwise, and where that setting would be.
  const mayHaveRun = process.env.DATABASE_URL ?? ['data', '.env'].some((name) => draft.has(name));
  if (!resource.hasAccounts || !mayHaveRun) return;
  project.notes.push(
    `If the database still has a table ${resource.table} from an earlier try, ` +
      `replace it with: npm run redo-migration -- ${resource.table}`,
  );
}
