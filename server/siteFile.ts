import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const SITE_FILE = 'site.json';

/** The empty page that can become any other. */
export const SHELL_FILE = 'shell.html';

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
  /** For a visitor who reads none of a page's locales. */
  defaultLocale: string;
  /** The files from `app/public/assets/`, whose names hold no hash. */
  publicAssets?: string[];
  /** From bedplate.config.ts, which the production server does not read. */
  contentSecurityPolicy?: Record<string, string[]>;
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
