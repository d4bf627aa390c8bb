import { DEFAULT_LOCALE } from '../../app/i18n';
import { loadSettings } from '../../server/settings';
import { SITE_FILE, type Site } from '../../server/siteFile';
import { checkBudget } from '../build/budget';
import { createBundle, writeBuilt } from '../build/bundle';
import { compressAssets } from '../build/compress';
import { SHELL, writePage, type Page } from '../build/pages';
import { addOffline } from '../offline';
import { prerender } from '../prerender';
import { runCommand } from './runCommand';

runCommand(async () => {
  const settings = loadSettings();
  const { basePath } = settings;
  const bundle = await createBundle(basePath);

  const head: string[] = [];
  head.push(...(await addOffline(bundle)));

  // Without prerendering, one empty page serves every address.
  let home: Page = { file: 'index.html', chunks: ['HomePage'] };
  let pages = [home];
  const site: Site = {
    build: bundle.id,
    basePath,
    routes: [{ path: '/', exact: false, files: { [DEFAULT_LOCALE]: home.file } }],
    notFound: {},
  };

  const { pages: prerendered, ...table } = await prerender(basePath);
  Object.assign(site, table);
  home = prerendered.find(({ file }) => file === home.file) ?? home;
  pages = [...new Set([home, ...prerendered])];

  for (const page of [SHELL, ...pages]) writePage(page, bundle, settings, head);
  writeBuilt(SITE_FILE, JSON.stringify(site));
  compressAssets();

  console.log(checkBudget(bundle, home.chunks));
  console.log('Built into build/. Serve it with `npm run start:prod`.');
});
