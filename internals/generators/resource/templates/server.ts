import { POLICIES } from '../access';
import { sortedColumns, type Resource } from '../model';
import { strictCamelCase } from '../words';
import { codeOf, imports } from './imports';
import { addColumn, indexes, schemaMember } from './snippets';

const shared = ({ plural }: Resource) => `'../../app/shared/${plural.camel}/rules'`;

/** The table's name in the schema's type. */
export const keyOf = (table: string) => strictCamelCase(table.split('_'));

export function tables(resource: Resource) {
  const { one, One, table, fields } = resource;
  const { plain, text } = sortedColumns(fields);
  const columns = fields.map((field) => addColumn(field));
  const indexing = indexes(
    table,
    fields,
    { plain: ['id', ...plain], text },
    resource.access !== 'owner',
  );
  const parents = [
    ...new Set(fields.flatMap(({ target }) => (target && target.table !== table ? target : []))),
  ];

  return `${imports(
    ...columns,
    indexing,
    ...parents.map(
      (parent) => `import { ${parent.one}Tables } from '../${parent.plural.camel}/tables';`,
    ),
    `import type { Kysely } from 'kysely';
    import { indexForSearch } from '../accounts/owned/searchIndex';
    import { createOwnedTable, type OwnedColumns } from '../accounts/owned/table';
    import { accountTables, type AccountSchema } from '../accounts/tables';
    import type { Engine, Tables } from '../database';`,
  )}

    /** The tables as the last migration leaves them. */
    export interface ${One}Schema extends AccountSchema {
      ${keyOf(table)}: OwnedColumns & {
        ${fields.map(schemaMember).join('\n')}
      };
    }

    async function firstMigration(db: Kysely<unknown>, engine: Engine) {
      await createOwnedTable(db, engine, '${table}')${codeOf(columns, '')}.execute();
      ${indexing.code}
      await indexForSearch(db, engine, '${table}');
    }

    export const ${one}Tables: Tables = {
      history: '${table}_migration',
      needs: [accountTables, ${parents.map((parent) => `${parent.one}Tables`).join()}],
      migrations: (engine) => ({
        '001-table': { up: (db: Kysely<unknown>) => firstMigration(db, engine) },
      }),
    };`;
}

export function policy({ One, table, access = 'owner' }: Resource) {
  const { read, write } = POLICIES[access];
  return `
    import { ${[...new Set([read, write])].sort().join()}, type Policy } from '../accounts/owned/policy';
    import type { ${One}Schema } from './tables';

    /** Who may do what. Each is a function from the user to rows: \`Policy\` says how to write your own. */
    export const policy: Policy<${One}Schema['${keyOf(table)}']> = {
      read: ${read},
      write: ${write},
    };`;
}

export const hooks = (resource: Resource) => `
  import type { ${resource.Row}, ${resource.One}Values } from ${shared(resource)};
  import type { Hooks } from '../accounts/owned/hooks';
  import type { ${resource.One}Schema } from './tables';

  /** The place for your own checks, computed columns, actions and routes. \`Hooks\` describes each. */
  export const hooks: Hooks<${resource.Row}, ${resource.One}Values, ${resource.One}Schema> = {};`;

export function routes(resource: Resource) {
  const { one, One, Many, table } = resource;
  return `
    import { Router } from 'express';
    import { ${one}Description } from ${shared(resource)};
    import { ownedRoutes } from '../accounts/owned/routes';
    import type { Api, ApiContext } from '../api/types';
    import { connectDatabase } from '../database';
    import { hooks } from './hooks';
    import { policy } from './policy';
    import { ${one}Tables, type ${One}Schema } from './tables';

    export async function create${Many}(context: ApiContext): Promise<Api> {
      const { query, close } = await connectDatabase<${One}Schema>(context, ${one}Tables);
      const routes = ownedRoutes(query, { table: '${table}', policy, ...${one}Description }, hooks);
      return { router: Router().use(${one}Description.path, routes), close };
    }`;
}

export const mock = (resource: Resource) => `${imports(
  `import { ${resource.one}Description } from ${shared(resource)};
  import { mockResource } from '../api/mockResource';
  import type { ApiContext } from '../api/types';`,
)}

  /** A mock for \`npm start\`, with two sample rows. API_PROXY puts the real back end in its place. */
  export const create${resource.Many} = (context: ApiContext) => mockResource(context, ${resource.one}Description);`;

export const test = ({ one, plural, access }: Resource) => `
  import { ${one}Description } from '../../../app/shared/${plural.camel}/rules';
  import { testApi } from '../../accounts/tests/testApi';

  testApi(${one}Description${access === 'owner' ? '' : `, { access: '${access}' }`});`;
