import path from 'node:path';
import sharp from 'sharp';
import { writeBuilt } from '../build/output';
import { brand } from '../entries/brand';
import { PUBLIC } from '../paths';

export const MANIFEST = 'manifest.webmanifest';
export const ICONS = [192, 512].map((size) => ({ size, src: `icon-${size}.png` }));

/** Writes the manifest and the icons, but for those that `app/public/` has. Returns their names. */
export async function writeManifest(publicFiles: readonly string[]) {
  const has = (name: string) => publicFiles.includes(name);
  const icons = ICONS.filter(({ src }) => has(src) || has(brand.logo));
  const missing = icons.filter(({ src }) => !has(src));
  for (const { src, size } of missing) {
    const logo = sharp(path.join(PUBLIC, brand.logo), { density: 1200 }).resize(size, size);
    writeBuilt(src, await logo.png().toBuffer());
  }
  const written = missing.map(({ src }) => src);
  if (has(MANIFEST)) return written;

  const manifest = {
    name: brand.name,
    short_name: brand.name,
    start_url: './',
    display: 'standalone',
    theme_color: brand.themeColour,
    background_color: brand.backgroundColour,
    icons: icons.map(({ src, size }) => ({ src, sizes: `${size}x${size}`, type: 'image/png' })),
  };
  writeBuilt(MANIFEST, JSON.stringify(manifest));
  return [...written, MANIFEST];
}
