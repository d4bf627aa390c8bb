import { Router } from 'express';
import { checkLink } from '../../app/shared/board/rules';
import { requireUser } from '../accounts/requireUser';
import { parseId, parseJson, readBody } from '../api/input';
import type { Query } from './database';
import { boardError } from './errors';
import { deleteLink, listLinks, saveLink } from './links';
import { listTopics, requireTopic } from './topics';

export function linkRoutes(query: Query) {
  return Router()
    .get('/topics', async (_request, response) => {
      response.json(await listTopics(query));
    })
    .get('/topics/:topic/links', async (request, response) => {
      const before = parseId(request.query.before);
      if (before === null && request.query.before !== undefined) {
        throw boardError('invalid_cursor', '`before` must be the `next` of an earlier page.');
      }
      const topic = await requireTopic(query, request.params.topic);
      response.json(await listLinks(query, topic, before));
    })
    .post('/topics/:topic/links', parseJson, async (request, response) => {
      const user = await requireUser(query, request);
      const topic = await requireTopic(query, request.params.topic);
      const { link, isNew } = await saveLink(query, topic, user, readBody(request, checkLink));
      response.status(isNew ? 201 : 200).json(link);
    })
    .delete('/links/:id', async (request, response) => {
      await deleteLink(query, parseId(request.params.id), await requireUser(query, request));
      response.sendStatus(204);
    });
}
