import type { Resource } from '../model';
import { imports } from './imports';

const header = ({ One, Row, plural }: Resource) => `
  import type { Endpoint } from 'api/endpoint';
  import type { ${Row}, ${One}Values } from 'shared/${plural.camel}/rules';
  import urlPart from 'utils/urlPart';`;

export function own(resource: Resource) {
  const { One, Many, row, Row, path } = resource;
  return `${imports(header(resource), "import type { ListQuery, PageOf } from 'shared/list';")}

    export const get${Many} = (query: ListQuery): Endpoint<PageOf<${Row}>> => ({
      method: 'GET', path: '${path}', query: { ...query },
    });

    export const get${One} = (id: string): Endpoint<${Row}> => ({
      method: 'GET', path: \`${path}/\${urlPart(id)}\`,
    });

    export const post${One} = (body: ${One}Values, key: string): Endpoint<${Row}> => ({
      method: 'POST', path: '${path}', headers: { 'Idempotency-Key': key }, body,
    });

    export const put${One} = (${row}: ${Row}): Endpoint<${Row}> => ({
      method: 'PUT', path: \`${path}/\${${row}.id}\`, body: ${row},
    });

    export const delete${One} = (id: string): Endpoint<null> => ({
      method: 'DELETE', path: \`${path}/\${urlPart(id)}\`,
    });`;
}

export function foreign(resource: Resource) {
  const { One, Many, row, Row, path } = resource;
  return `// All that the app knows about the back end's URLs and JSON. Change it here to fit yours.
    ${imports(
      header(resource),
      "import { readPage, readRow } from 'api/rows';",
      "import { PAGE_SIZE, type ListQuery, type PageOf } from 'shared/list';",
    )}

    const PATH = '${path}';

    // Rename and convert fields in these two. The app wants numbers as numbers, and days as 2030-01-31.
    const fromJson = (json: unknown) => readRow<${Row}>(json);
    const toJson = (values: ${One}Values) => values;

    const at = (id: number | string) =>
      ({ path: \`\${PATH}/\${urlPart(id)}\`, codes: { 404: 'not_found' } }) as const;

    export const get${Many} = ({ page, sort, q }: ListQuery): Endpoint<PageOf<${Row}>> => ({
      method: 'GET',
      path: PATH,
      query: { page, per_page: PAGE_SIZE, sort, q },
      parse: (json, headers) => readPage({ json, headers, page }, fromJson),
    });

    export const get${One} = (id: string): Endpoint<${Row}> => ({
      method: 'GET', ...at(id), parse: fromJson,
    });

    export const post${One} = (values: ${One}Values, key: string): Endpoint<${Row}> => ({
      method: 'POST', path: PATH, headers: { 'Idempotency-Key': key }, body: toJson(values), parse: fromJson,
    });

    export const put${One} = (${row}: ${Row}): Endpoint<${Row}> => ({
      method: 'PUT', ...at(${row}.id), body: toJson(${row}),
      parse: (json) => (json === null ? ${row} : fromJson(json)),
    });

    export const delete${One} = (id: string): Endpoint<null> => ({ method: 'DELETE', ...at(id) });`;
}
