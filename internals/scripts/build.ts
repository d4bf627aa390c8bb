import { DEFAULT_LOCALE } from '../../app/i18n';
import { runCommand } from '../../server/runCommand';
import { loadSettings } from '../../server/settings';
import { SITE_FILE, type Site } from '../../server/siteFile';
import { checkBudget } from '../build/budget';
import { createBundle, writeBuilt } from '../build/bundle';
import { compressAssets } from '../build/compress';
import { SHELL, writePage, type Page } from '../build/pages';
import { addOffline } from '../offline'; // @offline
import { prerender } from '../prerender'; // @prerender

const HOME = 'index.html';

runCommand(async () => {
  const settings = loadSettings();
  const { basePath } = settings;
  const bundle = await createBundle(basePath);

  const head: string[] = [];
  head.push(...(await addOffline(bundle))); // @offline

  // At its simplest, a site is one empty page for every address.
  const plan: Pick<Site, 'routes' | 'notFound'> & { pages: Page[] } = {
    pages: [{ file: HOME, chunks: ['HomePage'] }],
    routes: [{ path: '/', exact: false, files: { [DEFAULT_LOCALE]: HOME } }],
    notFound: {},
  };
  Object.assign(plan, await prerender(basePath)); // @prerender

  const { pages, ...table } = plan;
  for (const page of [SHELL, ...pages]) writePage(page, bundle, settings, head);
  writeBuilt(SITE_FILE, JSON.stringify({ build: bundle.id, basePath, ...table } satisfies Site));
  await compressAssets();

  console.log(checkBudget(bundle, pages.find(({ file }) => file === HOME)?.chunks ?? []));
  console.log('Built into build/. Serve it with `npm run start:prod`.');
});
