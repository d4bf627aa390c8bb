import type { LoaderContext } from 'webpack';

export const raw = true;

/** PNG stays lossless. JPEG and WebP are encoded again, at a quality where it does not show. */
export default async function imageLoader(this: LoaderContext<unknown>, original: Buffer) {
  const { default: sharp } = await import('sharp');
  const { format, pages = 1 } = await sharp(original).metadata();
  // sharp would keep only the first frame of an animated PNG, and does not count those frames.
  if (pages > 1 || original.includes('acTL')) return original;

  // The metadata goes, so the rotation that it asks for is applied first.
  const image = sharp(original).autoOrient();
  if (format === 'png') image.png({ compressionLevel: 9, adaptiveFiltering: true });
  else if (format === 'jpeg') image.jpeg({ quality: 82, mozjpeg: true });
  else image.webp({ quality: 82 });

  const optimised = await image.toBuffer();
  return optimised.length < original.length ? optimised : original;
}
