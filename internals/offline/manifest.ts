import path from 'node:path';
import sharp from 'sharp';
import { writeBuilt } from '../build/output';
import { APP_NAME, PUBLIC } from '../paths';

export const MANIFEST = 'manifest.webmanifest';
export const ICONS = [192, 512].map((size) => ({ size, src: `icon-${size}.png` }));

const LOGO = 'logo.svg';
const THEME_COLOUR = '#0a5149';

/** Writes the manifest and the icons, but for those that `app/public/` has. Returns their names. */
export async function writeManifest(publicFiles: readonly string[]) {
  const has = (name: string) => publicFiles.includes(name);
  const icons = ICONS.filter(({ src }) => has(src) || has(LOGO));
  const missing = icons.filter(({ src }) => !has(src));
  for (const { src, size } of missing) {
    const logo = sharp(path.join(PUBLIC, LOGO), { density: 1200 }).resize(size, size);
    writeBuilt(src, await logo.png().toBuffer());
  }
  const written = missing.map(({ src }) => src);
  if (has(MANIFEST)) return written;

  const manifest = {
    name: APP_NAME,
    short_name: APP_NAME,
    start_url: './',
    display: 'standalone',
    theme_color: THEME_COLOUR,
    background_color: THEME_COLOUR,
    icons: icons.map(({ src, size }) => ({ src, sizes: `${size}x${size}`, type: 'image/png' })),
  };
  writeBuilt(MANIFEST, JSON.stringify(manifest));
  return [...written, MANIFEST];
}
