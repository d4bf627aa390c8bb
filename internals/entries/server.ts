import type * as Entry from '../../server/entry.build';
import { loadEntry } from '.';

export type { Settings, Site, SiteRoute, Sources } from '../../server/entry.build';
export const {
  addressOf,
  ANY_PORT,
  embedSettings,
  isPrivate,
  isPublic,
  listen,
  listenOn,
  loadSettings,
  publish,
  SHELL_FILE,
  SITE_FILE,
} = loadEntry<typeof Entry>('server/entry.build.ts');
