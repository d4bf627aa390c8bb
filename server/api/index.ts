import { Router } from 'express';
import { version } from '../../package.json';

export function createApi() {
  return Router()
    .get('/ping', (_request, response) => {
      response.json({ version });
    })
    .use((_request, response) => {
      response.status(404).json({ code: 'not_found', message: 'There is no such API path.' });
    });
}
