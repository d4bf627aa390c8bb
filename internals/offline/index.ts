import path from 'node:path';
import type { Bundle } from '../build/bundle';
import { readBuilt } from '../build/output';
import type { Plan } from '../build/pages';
import { WORKER_FILE } from '../build/retiredWorker';
import { tag } from '../build/tags';
import { ICONS, MANIFEST, writeManifest } from './manifest';
import { writeWorker } from './writeWorker';

export default async function addOffline(bundle: Bundle, { routes }: Plan) {
  // Without the UpdateNotice feature nothing registers the worker, and offline support is off.
  const scripts = bundle.files.filter((name) => path.extname(name) === '.js');
  if (!scripts.some((name) => readBuilt(name).includes(WORKER_FILE))) return undefined;

  const written = await writeManifest(bundle.publicFiles);
  if (bundle.publicFiles.includes(WORKER_FILE)) {
    console.log(`app/public/${WORKER_FILE} takes the place of the build's own service worker.`);
  } else {
    await writeWorker(bundle, written, routes);
  }

  const icon = ICONS.find(({ src }) => [...written, ...bundle.publicFiles].includes(src));
  return [
    tag('link', { rel: 'manifest', href: bundle.basePath + MANIFEST }),
    icon ? tag('link', { rel: 'apple-touch-icon', href: bundle.basePath + icon.src }) : '',
  ];
}
