import { Router, type Request, type Response } from 'express';
import type { Kysely } from 'kysely';
import { number } from '../../../app/shared/fields';
import { readListQuery } from '../../../app/shared/list';
import { createCheck } from '../../../app/shared/validation';
import { contextOf } from '../../api/context';
import { ApiError } from '../../api/errors';
import { parseId, readBody } from '../../api/input';
import { parseRow, searchOf } from '../../api/rowInput';
import { inTurn } from '../../database/inTurn';
import { requireUser } from '../requireUser';
import type { AccountQuery } from '../tables';
import { ownedRows, type OwnedResource, type OwnedRows } from './rows';
import { assertSteady } from './steadyRules';

/** One filter at a time for each user, so that nobody's can fill the database's connections. */
const takeTurn = inTurn();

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

/** List, create, read, replace and delete, each for the signed-in user's own rows. */
export function ownedRoutes(query: AccountQuery, resource: OwnedResource) {
  const check = createCheck(resource.rules);
  const withRows = <Result>(response: Response, work: (rows: OwnedRows) => Promise<Result>) =>
    query((db) =>
      work(ownedRows(db as Kysely<unknown>, resource, response.locals.userId as number)),
    );

  /** The users who have filtered since the server started. */
  const prepared = new Set<unknown>();

  function readValues(request: Request) {
    const values = readBody(request, check);
    if (contextOf(request)?.isDevelopment) assertSteady(resource.rules, values);
    return values;
  }

  const router = Router();

  router.use(async (request, response, next) => {
    response.locals.userId = (await requireUser(query, request)).id;
    next();
  });

  router.get('/', async (request, response) => {
    const listQuery = readListQuery(searchOf(request), resource);
    const list = () => withRows(response, (rows) => rows.list(listQuery));
    if (listQuery.q === '') return void response.json(await list());

    const userId: unknown = response.locals.userId;
    async function filter() {
      if (!prepared.has(userId)) await withRows(response, (rows) => rows.prepareFilter());
      prepared.add(userId);
      return list();
    }
    response.json(await takeTurn(filter, userId));
  });

  router.post('/', parseRow, async (request, response) => {
    const [values, key] = [readValues(request), keyOf(request)];
    const { row, isNew } = await withRows(response, (rows) => rows.create(values, key));
    response.status(isNew ? 201 : 200).json(row);
  });

  router.get('/:id', async (request, response) => {
    response.json(
      (await withRows(response, (rows) => rows.find('id', idOf(request)))) ?? notFound(),
    );
  });

  router.put('/:id', parseRow, async (request, response) => {
    const row = await withRows(response, async (rows) => {
      const current = (await rows.find('id', idOf(request))) ?? notFound();
      const [values, { version }] = [readValues(request), readBody(request, checkVersion)];
      // Nothing to change, as when a save is repeated after a lost answer.
      if (rows.holds(current, values)) return current;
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
