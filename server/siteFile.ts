import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const SITE_FILE = 'site.json';

/** File names by locale. */
export type PageFiles = Record<string, string>;

export interface SiteRoute {
  path: string;
  exact: boolean;
  files: PageFiles;
}

/** What the build tells the server, and open tabs, about itself. */
export interface Site {
  build: string;
  basePath: string;
  routes: SiteRoute[];
  notFound: PageFiles;
}

export function readSite(folder: string, basePath: string): Site {
  const file = path.join(folder, SITE_FILE);
  if (!existsSync(file)) throw new Error('There is no build to serve. Run `npm run build` first.');

  const site = JSON.parse(readFileSync(file, 'utf8')) as Site;
  if (site.basePath !== basePath) {
    throw new Error(
      `BASE_PATH is ${basePath}, but the build was made for ${site.basePath}. Give both the same.`,
    );
  }
  return site;
}
