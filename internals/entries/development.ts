import type * as Entry from '../../server/entry.development';
import { loadEntry } from '.';

export type { SiteHandlers } from '../../server/entry.development';
export const {
  asksForFile,
  contentPolicy,
  findRoute,
  fixedHeaders,
  isRead,
  servePublicFiles,
  startServer,
} = loadEntry<typeof Entry>('server/entry.development.ts');
