import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import express, { Router } from 'express';
import { BUILD } from '../internals/paths';
import { embedSettings, servePage } from './html';
import type { Settings } from './settings';

export function productionSite(settings: Settings, folder = BUILD) {
  const index = path.join(folder, 'index.html');
  if (!existsSync(index)) throw new Error('There is no build to serve. Run `npm run build` first.');
  const html = embedSettings(readFileSync(index, 'utf8'), settings);
  const page = servePage(() => html);

  return Router()
    .get('/index.html', page)
    .use('/assets', express.static(path.join(folder, 'assets'), { immutable: true, maxAge: '1y' }))
    .use(express.static(folder, { index: false, redirect: false }))
    .use(page);
}
