import { Router, type Request } from 'express';
import type { Kysely } from 'kysely';
import { number } from '../../../app/shared/fields';
import { isDenied, type Permission } from '../../../app/shared/resource';
import { createCheck } from '../../../app/shared/validation';
import { contextOf } from '../../api/context';
import { ApiError } from '../../api/errors';
import { checked, parseId, readBody } from '../../api/input';
import { parseRow } from '../../api/rowInput';
import { requireUser, userOrVisitor } from '../requireUser';
import type { AccountQuery } from '../tables';
import type { Hooks, WithRows } from './hooks';
import { listRoutes } from './listRoutes';
import { declarePolicy, forbidden, may } from './permissions';
import type { Asker } from './policy';
import { ownedRows, type OwnedResource, type OwnedRows } from './rows';
import { scopeOf } from './scope';
import { assertSteady } from './steadyRules';

const checkVersion = createCheck({ version: number() });

/** The same for a row that the user may not read, so that nobody learns that it exists. */
function notFound(): never {
  throw new ApiError(404, 'not_found', 'You have no row with this id.');
}

function conflict(): never {
  throw new ApiError(409, 'conflict', 'The row has changed since that version.');
}

async function rowOf(request: Request, rows: OwnedRows, permission: Permission) {
  const row = (await rows.find('id', parseId(request.params.id) ?? notFound())) ?? notFound();
  if (isDenied(row, permission)) throw forbidden();
  return row;
}

function keyOf(request: Request) {
  const key = request.get('Idempotency-Key') || null;
  if (key === null || key.length <= 200) return key;
  throw new ApiError(400, 'bad_request', 'An Idempotency-Key has at most 200 characters.');
}

/** List, export, create, read, replace and delete, each as far as the resource's policy allows. */
export function ownedRoutes<Shown, Given, Schema>(
  query: AccountQuery,
  resource: OwnedResource & { path?: string },
  typedHooks: Hooks<Shown, Given, Schema> = {},
) {
  // Their types are a help to the product. The code here serves any table.
  const hooks = typedHooks as unknown as Hooks;
  const check = createCheck(resource.rules);
  declarePolicy(resource);

  const withRows: WithRows = (response, work) =>
    query((database) => {
      const [db, user] = [database as Kysely<unknown>, response.locals.user as Asker | null];
      return work(ownedRows(db, resource, user, hooks), scopeOf(db, user));
    });

  function readValues(request: Request) {
    const values = readBody(request, check);
    if (contextOf(request)?.isDevelopment) assertSteady(resource.rules, values);
    return values;
  }

  const router = Router();

  router.use(async (request, response, next) => {
    const isOpen = ['GET', 'HEAD'].includes(request.method) && may(resource, null, 'read');
    const user = await (isOpen ? userOrVisitor : requireUser)(query, request);
    if (!may(resource, user, 'read')) throw forbidden();
    Object.assign(response.locals, { user, userId: user?.id });
    next();
  });

  hooks.routes?.(router, withRows);
  router.use(listRoutes(resource, withRows, Object.keys(hooks.computed ?? {})));

  router.post('/', parseRow, async (request, response) => {
    const [values, key] = [readValues(request), keyOf(request)];
    const { row, isNew } = await withRows(response, (rows) => rows.create(values, key));
    response.status(isNew ? 201 : 200).json(row);
  });

  router.get('/:id', async (request, response) => {
    response.json(await withRows(response, (rows) => rowOf(request, rows, 'read')));
  });

  router.put('/:id', parseRow, async (request, response) => {
    const row = await withRows(response, async (rows) => {
      const current = await rowOf(request, rows, 'update');
      const [values, { version }] = [readValues(request), readBody(request, checkVersion)];
      // Nothing to change, as when a save is repeated after a lost answer.
      if (rows.holds(current, values)) return current;
      return version === current.version ? rows.update(current, values, 'edit') : undefined;
    });
    response.json(row ?? conflict());
  });

  router.delete('/:id', async (request, response) => {
    await withRows(response, async (rows, scope) => {
      const row = await rowOf(request, rows, 'remove');
      await hooks.beforeDelete?.(row, scope);
      if (!(await rows.remove(row.id))) notFound();
    });
    response.status(204).end();
  });

  for (const [name, action] of Object.entries(hooks.actions ?? {})) {
    router.post(`/:id/${name}`, async (request, response) => {
      const changed = await withRows(response, (_rows, { db, user }) =>
        db.transaction().execute(async (transaction) => {
          const rows = ownedRows(transaction, resource, user, hooks);
          const row = await rowOf(request, rows, 'update');
          const values = checked(
            { ...row, ...(await action(row, scopeOf(transaction, user))) },
            check,
          );
          return (await rows.update(row, values, 'edit')) ?? conflict();
        }),
      );
      response.json(changed);
    });
  }

  return router;
}
