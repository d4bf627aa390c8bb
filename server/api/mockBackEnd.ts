import { writeFilteredQuery } from '../../app/shared/filteredQuery';
import isObject from '../../app/shared/isObject';
import { mockDialect } from './mockDialect';
import { mockRows, type MockAnswer, type MockOptions, type MockRequest } from './mockRows';

const METHODS = { get: 'GET', create: 'POST', update: 'PUT', remove: 'DELETE' };

/** `mockRows` behind the resource's adapter. `serve` gives nothing for a request that is not its own. */
export function mockBackEnd(options: MockOptions & { path: string }) {
  const dialect = mockDialect({ ...options, path: options.path as `/${string}` });
  const { rows, answer, store, matching } = mockRows({ ...options, keyField: dialect.keyField });

  function serve(request: Omit<MockRequest, 'id'> & { path: string }): MockAnswer | undefined {
    const { operation, id: inPath } = dialect.match(request.method, request.path) ?? {};
    if (!operation) return undefined;
    if (operation === 'list') {
      const params = new URLSearchParams(request.search);
      const found = matching(writeFilteredQuery({ ...dialect.readQuery(params), page: 1 }));
      return { status: 200, ...dialect.toPage(found.map(dialect.writeRow), params) };
    }

    const sent = dialect.readBody(request.body);
    const id = operation === 'create' ? undefined : (inPath ?? String(sent?.id));
    const body = sent && request.method === 'PATCH' ? { ...rows.get(id ?? ''), ...sent } : sent;
    const { status, json } = answer({ ...request, method: METHODS[operation], id, body });
    if (!isObject(json)) return { status };
    if (status < 400) return { status, json: dialect.writeAnswer(json) };
    const fields = isObject(json.fields) ? dialect.writeProblems(json.fields) : undefined;
    return { status, json: { ...json, fields } };
  }

  return { rows, store, serve, match: dialect.match };
}
