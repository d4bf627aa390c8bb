import ts from 'typescript';
import type { Draft } from '../draft';
import { importsOf, moduleOf } from '../imports';
import { only, type Edit } from '../resource/edits';
import type { Field, Target } from '../resource/fields';
import { sortedColumns } from '../resource/model';
import { keyOf } from '../resource/templates/server';
import { addColumn, indexes, schemaMember } from '../resource/templates/snippets';
import { addElement, findAll, parse } from '../syntax';
import { addMember, keysOf, listNamed, toList } from './places';

const fileOf = (folder: string) => `server/${folder}/tables.ts`;

const sourceOf = (draft: Draft, folder: string) =>
  parse(fileOf(folder), draft.read(fileOf(folder)) ?? '');

/** The folders of the features whose tables are migrated before those of `folder`. */
function neededBy(draft: Draft, folder: string, found = new Set<string>()) {
  for (const statement of importsOf(sourceOf(draft, folder))) {
    const other = /^\.\.\/(\w+)\/tables$/.exec(moduleOf(statement))?.[1];
    if (other && !found.has(other)) neededBy(draft, other, found.add(other));
  }
  return found;
}

/** Migrations run in the order of their names, so a new one needs a higher number than all. */
function nextNumber(source: ts.SourceFile) {
  const last = keysOf(listNamed(source, 'migrations')).sort().at(-1);
  const digits = /^\d+/.exec(last ?? '')?.[0];
  const next = digits && String(Number(digits) + 1).padStart(digits.length, '0');
  return next?.length === digits?.length ? next : undefined;
}

function migrationEdit(
  draft: Draft,
  folder: string,
  table: string,
  field: Field,
  { initial, isForAll }: { initial?: string; isForAll: boolean },
): Edit {
  const number = nextNumber(sourceOf(draft, folder));
  const column = addColumn(field, initial);
  const indexing = indexes(table, [field], sortedColumns([field]), isForAll);
  return {
    file: fileOf(folder),
    where: 'to `migrations: (engine) => ({ … })`, under a name that sorts after the others',
    code: `'${number ?? '002'}-add-${field.column}': {
      async up(db: Kysely<unknown>) {
        await db.schema.alterTable('${table}')${column.code}.execute();
        ${indexing.code}
      },
    }`,
    imports: [
      ...column.imports,
      ...indexing.imports,
      { from: 'kysely', name: 'Kysely', isType: true },
    ],
    apply(source, code) {
      const list = listNamed(source, 'migrations');
      const hasEngine =
        list &&
        ts.findAncestor(list, ts.isArrowFunction)?.parameters[0]?.name.getText() === 'engine';
      return number && hasEngine ? addElement(list, code) : undefined;
    },
  };
}

/** The field's column in the schema's type, and the migration that adds it. */
export function tableEdits(
  draft: Draft,
  { plural }: Target,
  table: string,
  field: Field,
  initial?: string,
): Edit[] {
  const member: Edit = {
    file: fileOf(plural.camel),
    where: `to the columns of \`${keyOf(table)}\` in the schema’s type`,
    code: schemaMember(field),
    imports: [],
    apply(source, code) {
      const own = only(
        findAll(source, ts.isPropertySignature).filter(
          ({ name, parent }) =>
            name.getText() === keyOf(table) && ts.isInterfaceDeclaration(parent),
        ),
      );
      return addMember(own && findAll(own, ts.isTypeLiteralNode)[0], code);
    },
  };

  const { target } = field;
  const parent = target?.plural.camel ?? plural.camel;
  // Two features cannot each be migrated before the other, so the later one adds the column.
  const folder = neededBy(draft, parent).has(plural.camel) ? parent : plural.camel;
  // The new indexes are of the same kind as those that the table has.
  const isForAll = findAll(sourceOf(draft, plural.camel), ts.isCallExpression).some((call) => {
    const given = call.arguments.map((argument) => argument.getText());
    return given.includes(`'${table}'`) && given.includes('ALL_USERS');
  });
  const edits = [member, migrationEdit(draft, folder, table, field, { initial, isForAll })];

  const tables = `${target?.one}Tables`;
  if (
    folder === parent ||
    listNamed(sourceOf(draft, folder), 'needs')?.getText().split(/\W+/).includes(tables)
  )
    return edits;
  const imports = [{ from: `../${parent}/tables`, name: tables }];
  return [...edits, { file: fileOf(folder), code: tables, imports, ...toList('needs', listNamed) }];
}
