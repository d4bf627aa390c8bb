import { Router } from 'express';
import { samplesOf } from '../../app/shared/sampleRows';
import { ApiError } from './errors';
import { mockBackEnd } from './mockBackEnd';
import type { MockTable } from './mockRelations';
import type { MockOptions } from './mockRows';
import { parseRow, searchOf } from './rowInput';
import type { Api, ApiContext } from './types';
import { ADVICE, warnOfMock } from './warnOfMock';

/** The mocks of one server know each other, so that their rows can be related. */
const tablesOf = new WeakMap<ApiContext, MockTable[]>();

/** A rule that no sample fits must not keep the server from starting. */
function samplesFor({ rules }: MockOptions) {
  try {
    return samplesOf(rules);
  } catch {
    return [];
  }
}

/**
 * Stands in for a back end under `npm start`. With API_PROXY it is never asked. In production it
 * refuses, because it has no accounts and forgets everything on a restart.
 */
export function mockResource(context: ApiContext, options: MockOptions & { path: string }) {
  const { path } = options;
  const tables = tablesOf.get(context) ?? [];
  tablesOf.set(context, tables);
  const rows = options.rows ?? samplesFor(options);
  const { match, serve } = mockBackEnd({ ...options, tables, rows });
  warnOfMock(context, `/api${path}`, 'forgets its rows on a restart');

  const router = Router()
    .use(({ method, path: asked }, _response, next) =>
      next(match(method, asked) ? undefined : 'router'),
    )
    .use(parseRow, (request, response) => {
      if (!context.isDevelopment) throw new ApiError(404, 'no_api', ADVICE);
      const {
        status = 404,
        json,
        headers,
      } = serve({
        method: request.method,
        path: request.path,
        search: searchOf(request),
        body: request.body,
        idempotencyKey: request.get('Idempotency-Key'),
      }) ?? {};
      response
        .status(status)
        .set({ 'Cache-Control': 'no-store', ...headers })
        .json(json);
    });
  return Promise.resolve<Api>({ router, close: () => Promise.resolve() });
}
