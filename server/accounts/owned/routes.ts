import { Router, type Request, type Response } from 'express';
import type { Kysely } from 'kysely';
import { number } from '../../../app/shared/fields';
import { readListQuery } from '../../../app/shared/list';
import { createCheck } from '../../../app/shared/validation';
import { ApiError } from '../../api/errors';
import { parseId, readBody } from '../../api/input';
import { parseRow, searchOf } from '../../api/rowInput';
import { requireUser } from '../requireUser';
import type { AccountQuery } from '../tables';
import { ownedRows, type OwnedResource, type OwnedRows, type Row } from './rows';

const checkVersion = createCheck({ version: number() });

/** The same for someone else's row, so that nobody learns that it exists. */
function notFound(): never {
  throw new ApiError(404, 'not_found', 'You have no row with this id.');
}

const idOf = (request: Request) => parseId(request.params.id) ?? notFound();

function keyOf(request: Request) {
  const key = request.get('Idempotency-Key') || null;
  if (key === null || key.length <= 200) return key;
  throw new ApiError(400, 'bad_request', 'An Idempotency-Key has at most 200 characters.');
}

const holds = (row: Row, values: object) =>
  Object.entries(values).every(([name, value]) => row[name] === value);

/** List, create, read, replace and delete, each for the signed-in user's own rows. */
export function ownedRoutes(query: AccountQuery, resource: OwnedResource) {
  const check = createCheck(resource.rules);
  const withRows = <Result>(response: Response, work: (rows: OwnedRows) => Promise<Result>) =>
    query((db) =>
      work(ownedRows(db as Kysely<unknown>, resource, response.locals.userId as number)),
    );

  const router = Router();

  router.use(async (request, response, next) => {
    response.locals.userId = (await requireUser(query, request)).id;
    next();
  });

  router.get('/', async (request, response) => {
    const listQuery = readListQuery(searchOf(request), resource);
    response.json(await withRows(response, (rows) => rows.list(listQuery)));
  });

  router.post('/', parseRow, async (request, response) => {
    const [values, key] = [readBody(request, check), keyOf(request)];
    const created = await withRows(response, (rows) => rows.insert(values, key));
    if (created) return void response.status(201).json(created);

    // A repeat, after an answer that got lost. The user may have corrected something since.
    const row = await withRows(response, async (rows) => {
      const first = (await rows.find('createKey', key ?? '')) ?? notFound();
      return holds(first, values) ? first : ((await rows.update(first, values, 'repeat')) ?? first);
    });
    response.json(row);
  });

  router.get('/:id', async (request, response) => {
    response.json(
      (await withRows(response, (rows) => rows.find('id', idOf(request)))) ?? notFound(),
    );
  });

  router.put('/:id', parseRow, async (request, response) => {
    const row = await withRows(response, async (rows) => {
      const current = (await rows.find('id', idOf(request))) ?? notFound();
      const [values, { version }] = [readBody(request, check), readBody(request, checkVersion)];
      // Nothing to change, as when a save is repeated after a lost answer.
      if (holds(current, values)) return current;
      return version === current.version ? rows.update(current, values, 'edit') : undefined;
    });
    if (!row) throw new ApiError(409, 'conflict', 'The row has changed since that version.');
    response.json(row);
  });

  router.delete('/:id', async (request, response) => {
    if (!(await withRows(response, (rows) => rows.remove(idOf(request))))) notFound();
    response.status(204).end();
  });

  return router;
}
