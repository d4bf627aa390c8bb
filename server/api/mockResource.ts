import { Router } from 'express';
import { samplesOf } from '../../app/shared/sampleRows';
import { ApiError } from './errors';
import type { MockTable } from './mockRelations';
import { mockRows, type MockOptions } from './mockRows';
import { parseRow, searchOf } from './rowInput';
import type { Api, ApiContext } from './types';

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
  const { answer } = mockRows({ ...options, tables, rows: options.rows ?? samplesFor(options) });
  const advice = 'Set API_PROXY to your back end.';
  context.log.warn(
    context.isDevelopment
      ? `/api${path} is a mock, which forgets its rows on a restart. ${advice}`
      : `/api${path} has only a mock, which is off in production. ${advice}`,
  );

  const router = Router().all(`${path}{/:id}`, parseRow, (request, response) => {
    if (!context.isDevelopment) throw new ApiError(404, 'no_api', advice);
    const { status, json, headers } = answer({
      method: request.method,
      id: request.params.id,
      search: searchOf(request),
      body: request.body,
      idempotencyKey: request.get('Idempotency-Key'),
    });
    response
      .status(status)
      .set({ 'Cache-Control': 'no-store', ...headers })
      .json(json);
  });
  return Promise.resolve<Api>({ router, close: () => Promise.resolve() });
}
