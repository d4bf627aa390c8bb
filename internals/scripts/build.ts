import { checkBudget } from '../build/budget';
import { createBundle } from '../build/bundle';
import { compressAssets } from '../build/compress';
import { planEmptyPages } from '../build/emptyPages';
import { listFirstRequests } from '../build/firstRequests';
import { optionalPart } from '../build/optionalParts';
import { publishBuild, removeWork, writeBuilt } from '../build/output';
import { createPage, HOME_FILE, SHELL } from '../build/pages';
import { copyPublicFiles, warnOfLogo } from '../build/publicFolder';
import { RETIRED_WORKER, WORKER_FILE } from '../build/retiredWorker';
import { jsonTag } from '../build/tags';
import { loadConfig } from '../config';
import { DEFAULT_LOCALE } from '../entries/i18n';
import { loadSettings, SITE_FILE, type Site } from '../entries/server';
import { runCommand } from '../runCommand';

process.once('exit', removeWork);
// With a handler, Ctrl+C waits for running code, and so cannot leave build/ half replaced.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

runCommand(async () => {
  const settings = loadSettings();
  const { contentSecurityPolicy } = loadConfig();
  const bundle = await createBundle(settings.basePath);

  const plan = await (optionalPart('prerender')?.(bundle, settings) ?? planEmptyPages(settings));
  const offlineTags = await optionalPart('offline')?.(bundle, plan);
  if (!offlineTags && !bundle.publicFiles.includes(WORKER_FILE)) {
    writeBuilt(WORKER_FILE, RETIRED_WORKER);
  }
  // In every page, since a static host may answer any URL with any of them.
  const requests = listFirstRequests(plan.routes, bundle, settings);
  const head = [
    ...(offlineTags ?? []),
    requests.length > 0 ? jsonTag('first-requests', requests) : '',
  ];
  for (const page of [SHELL, ...plan.pages]) {
    writeBuilt(page.file, createPage(page, bundle, settings, head));
  }

  const site: Site = {
    build: bundle.id,
    basePath: bundle.basePath,
    routes: plan.routes.map(({ path, exact, files }) => ({ path, exact, files })),
    notFound: plan.notFound,
    defaultLocale: DEFAULT_LOCALE,
    publicAssets: bundle.publicFiles.filter((name) => name.startsWith('assets/')),
    contentSecurityPolicy,
  };
  writeBuilt(SITE_FILE, JSON.stringify(site));
  compressAssets(bundle);
  warnOfLogo(bundle.publicFiles);
  copyPublicFiles(bundle.publicFiles, plan.routes);

  console.log(checkBudget(bundle, plan.pages.find(({ file }) => file === HOME_FILE)?.chunks ?? []));
  publishBuild();
  console.log('Built into build/. Serve it with `npm run start:prod`.');
});
