import type { Field } from '../fields';
import { searchableOf, sortableOf, type Resource } from '../model';
import { strictCamelCase } from '../words';
import { sampleRow } from './samples';
import { PARTS } from './types';

const addColumn = ({ column, type, isOptional }: Field) =>
  `.addColumn('${column}', '${PARTS[type].sql}'${isOptional ? '' : ', required'})`;

const declare = ({ name, type, isOptional }: Field) =>
  `${name}: ${PARTS[type].stored}${isOptional ? ' | null' : ''};`;

export function tables(resource: Resource) {
  const { one, One, table, fields } = resource;
  const text = sortableOf(resource).filter((field) => searchableOf(resource).includes(field));
  const plain = sortableOf(resource).filter((field) => !text.includes(field));
  const indexes = {
    plain: ['id', ...plain.map(({ column }) => column)],
    text: text.map(({ column }) => column),
  };
  const isAnyRequired = fields.some(({ isOptional }) => !isOptional);

  return `
    import type { Kysely } from 'kysely';
    import { createOwnedTable, indexForSorting, type OwnedColumns } from '../accounts/owned/table';
    import { accountTables, type AccountSchema } from '../accounts/tables';
    import type { Engine, Tables } from '../database';${isAnyRequired ? "\nimport { required } from '../database/columns';" : ''}

    /** The tables as the last migration leaves them. */
    export interface ${One}Schema extends AccountSchema {
      ${strictCamelCase(table.split('_'))}: OwnedColumns & {
        ${fields.map(declare).join('\n')}
      };
    }

    async function firstMigration(db: Kysely<unknown>, engine: Engine) {
      await createOwnedTable(db, engine, '${table}')${fields.map(addColumn).join('')}.execute();
      await indexForSorting(db, engine, '${table}', ${JSON.stringify(indexes)});
    }

    export const ${one}Tables: Tables = {
      history: '${table}_migration',
      needs: [accountTables],
      migrations: (engine) => ({
        '001-table': { up: (db: Kysely<unknown>) => firstMigration(db, engine) },
      }),
    };`;
}

export const routes = ({ one, One, Many, plural, path, table }: Resource) => `
  import { Router } from 'express';
  import { ${one}Columns, ${one}Rules } from '../../app/shared/${plural.camel}/rules';
  import { ownedRoutes } from '../accounts/owned/routes';
  import type { Api, ApiContext } from '../api/types';
  import { connectDatabase } from '../database';
  import { ${one}Tables, type ${One}Schema } from './tables';

  export async function create${Many}(context: ApiContext): Promise<Api> {
    const { query, close } = await connectDatabase<${One}Schema>(context, ${one}Tables);
    const routes = ownedRoutes(query, { table: '${table}', rules: ${one}Rules, ...${one}Columns });
    return { router: Router().use('${path}', routes), close };
  }`;

export const mock = ({ one, Many, plural, path, fields }: Resource) => `
  import { ${one}Columns, ${one}Rules } from '../../app/shared/${plural.camel}/rules';
  import { mockResource } from '../api/mockResource';
  import type { ApiContext } from '../api/types';

  const rows = [${sampleRow(fields, 0)}, ${sampleRow(fields, 1)}];

  /** A mock for \`npm start\`. API_PROXY puts the real back end in its place. */
  export const create${Many} = (context: ApiContext) =>
    mockResource(context, { path: '${path}', rules: ${one}Rules, ...${one}Columns, rows });`;
