import type { LoaderContext } from 'webpack';
import { compileCatalogue, parseCatalogue } from '../intl/catalogue';

/** Bytes, not text, so that the file's encoding can be detected. */
export const raw = true;

export default function catalogueLoader(this: LoaderContext<unknown>, bytes: Buffer) {
  const file = this.resourcePath;
  return JSON.stringify(compileCatalogue(parseCatalogue(bytes, file), file));
}
