import { Router } from 'express';
import { version } from '../../package.json';

export function createMyVersion() {
  const router = Router();
  router.get('/my-version', (_request, response) => {
    response.json({ version });
  });
  return Promise.resolve({ router, close: () => Promise.resolve() });
}
