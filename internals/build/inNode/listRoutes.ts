import path from 'node:path';
import { embedSettings, type Settings } from '../../entries/server';
import { createDocument } from '../document';
import { compileForNode } from './compileForNode';
import type routesTask from './routesTask';
import { runTask } from './runTask';

/** The app's routes, and the chunks of its home page. In a simulated browser, so `window` is there. */
export async function listRoutes(settings: Settings) {
  const { basePath } = settings;
  const folder = await compileForNode(path.join(__dirname, 'routesEntry.ts'), basePath);
  const html = embedSettings(createDocument({ root: {}, title: '', basePath, head: [] }), settings);
  const input = { folder, html, path: basePath };
  return runTask<typeof routesTask>(path.join(__dirname, 'routesTask.ts'), input, {
    NODE_ENV: 'production',
  });
}
