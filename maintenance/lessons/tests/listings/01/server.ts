import { Router } from 'express';

export function createMyVersion() {
  const router = Router();
  router.get('/my-version', (_request, response) => {
    response.json({ version: process.version });
  });
  return Promise.resolve({ router, close: () => Promise.resolve() });
}
