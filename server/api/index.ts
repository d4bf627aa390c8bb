import { Router } from 'express';
import { version } from '../../package.json';
import { createAccounts } from '../accounts';
import { createBoard } from '../board'; // @example
import { attachContext } from './context';
import { answerErrors, ApiError } from './errors';
import { noStore } from './noStore';
import type { Api, ApiContext } from './types';

export type { Api, ApiContext };

type Feature = (context: ApiContext) => Promise<Api>;

const FEATURES: Feature[] = [
  // One line for each feature that has routes of its own.
  createAccounts,
  createBoard, // @example
];

export async function createApi(context: ApiContext, features = FEATURES): Promise<Api> {
  const { healthChecks = [] } = context;
  const forFeatures = { ...context, healthChecks };
  const parts = await Promise.all(features.map((create) => create(forFeatures)));
  const checkHealth = () => Promise.all(healthChecks.map((check) => check()));

  const router = Router().get('/ping', (_request, response) => {
    response.json({ version });
  });
  router.use(attachContext(context));
  for (const part of parts) router.use(part.router);
  router.get('/health', noStore, async (_request, response) => {
    await checkHealth();
    response.json({ version });
  });
  router.use(() => {
    throw new ApiError(404, 'not_found', 'There is no such API path.');
  });
  router.use(answerErrors(context.log));

  return {
    router,
    isHealthy: () => checkHealth().then(Boolean, () => false),
    async close() {
      await Promise.all(parts.map((part) => part.close()));
    },
  };
}
