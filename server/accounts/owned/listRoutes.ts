import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { Router, type Request, type Response } from 'express';
import { readFilteredQuery } from '../../../app/shared/filteredQuery';
import { searchOf } from '../../api/rowInput';
import { inTurn } from '../../database/inTurn';
import { networkOf } from '../network';
import { csvOf } from './csv';
import type { WithRows } from './hooks';
import { rowsFor } from './permissions';
import type { Asker } from './policy';
import type { OwnedResource } from './resource';

/** One filter at a time for each user or visitor, so that nobody's can fill the database's connections. */
const takeTurn = inTurn();

/** The list by the page, and all of it as CSV. `computed` names the columns that no rule has. */
export function listRoutes(resource: OwnedResource, withRows: WithRows, computed: string[]) {
  /** The sets of rows that have been filtered since the server started. */
  const prepared = new Set<string>();

  const queryOf = (request: Request) => ({
    ...readFilteredQuery(searchOf(request), resource),
    isExactFirst: request.query.exact_first === 'true',
  });

  function filtering<Result>(response: Response, text: string, work: () => Promise<Result>) {
    if (text === '') return work();
    const user = response.locals.user as Asker | null;
    const visible = JSON.stringify(rowsFor(resource, user, 'read'));
    const line = user?.id ?? networkOf(response.req);
    return takeTurn(async () => {
      if (!prepared.has(visible)) await withRows(response, (rows) => rows.prepareFilter());
      prepared.add(visible);
      return work();
    }, line);
  }

  const router = Router();

  router.get('/', async (request, response) => {
    const query = queryOf(request);
    const list = () => withRows(response, (rows) => rows.list(query));
    response.json(await filtering(response, query.q, list));
  });

  router.get('/export.csv', async (request, response) => {
    const query = queryOf(request);
    const csv = csvOf(resource.rules, computed, request.query.decimal_mark === 'comma');
    const batches = await withRows(response, (rows) => Promise.resolve(rows.batches(query)));
    const read = () => filtering(response, query.q, () => withRows(response, () => batches.next()));
    // Ahead of the headers, so that a failure can still be answered as one.
    const first = await read();

    async function* lines() {
      yield csv.header;
      for (let batch = first; !batch.done; batch = await read()) {
        yield csv.linesOf(batch.value);
        // SQLite answers without a pause, in which other requests would get their turn.
        await setImmediate();
      }
    }
    response.attachment(`${resource.table}.csv`);
    await pipeline(lines, response).catch((error: NodeJS.ErrnoException) => {
      // A download that the user cancels is no fault.
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    });
  });

  return router;
}
