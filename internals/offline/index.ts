import { readFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from '@swc/core';
import sharp from 'sharp';
import { listBuilt, writeBuilt, type Bundle } from '../build/bundle';
import { tag } from '../build/document';
import { SHELL } from '../build/pages';
import { APP_NAME, PUBLIC } from '../paths';

const THEME_COLOUR = '#0a5149';
const ICON_SIZES = [192, 512];

async function writeIcon(size: number) {
  const src = `icon-${size}.png`;
  const logo = sharp(path.join(PUBLIC, 'logo.svg'), { density: 1200 }).resize(size, size);
  writeBuilt(src, await logo.png().toBuffer());
  return { src, sizes: `${size}x${size}`, type: 'image/png' };
}

function writeWorker(build: string) {
  const files = listBuilt().filter((file) => !/\.(txt|mp4|webm)$/.test(file));
  const source = readFileSync(path.join(__dirname, 'serviceWorker.ts'), 'utf8');
  const { code } = transformSync(source, {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    isModule: false,
  });
  const site = JSON.stringify({ build, files, shell: SHELL.file });
  writeBuilt('sw.js', `const SITE = ${site};\n${code}`);
}

/** Writes the manifest, the icons and the service worker. Returns the tags that pages need. */
export async function addOffline({ id, basePath }: Bundle): Promise<string[]> {
  const manifest = {
    name: APP_NAME,
    short_name: APP_NAME,
    start_url: './',
    display: 'standalone',
    theme_color: THEME_COLOUR,
    background_color: THEME_COLOUR,
    icons: await Promise.all(ICON_SIZES.map(writeIcon)),
  };
  writeBuilt('manifest.webmanifest', JSON.stringify(manifest));
  writeWorker(id);

  return [
    tag('link', { rel: 'manifest', href: `${basePath}manifest.webmanifest` }),
    tag('link', { rel: 'apple-touch-icon', href: `${basePath}icon-192.png` }),
  ];
}
