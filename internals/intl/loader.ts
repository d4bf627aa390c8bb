import path from 'node:path';
import type { LoaderContext } from 'webpack';
import { DEFAULT_LOCALE, locales } from '../entries/i18n';
import { APP } from '../paths';
import { compileCatalogue, findMistakes, parseCatalogue } from './catalogue';
import { findDefaultMessages } from './extract';

/** Bytes, not text, so that the file's encoding can be detected. */
export const raw = true;

/** Compiles a translation file, and checks it against the code: the default locale's file may be stale. */
export default function translationLoader(this: LoaderContext<unknown>, bytes: Buffer) {
  const file = this.resourcePath;
  const found = findDefaultMessages(APP);
  for (const message of found) this.addDependency(message.file);
  const source = new Map(found.map(({ id = '', defaultMessage }) => [id, defaultMessage]));
  const texts = parseCatalogue(bytes, file, source);

  const code = path.basename(file, '.json');
  const isShown = code !== DEFAULT_LOCALE && locales.some((locale) => locale.code === code);
  const mistakes = isShown && findMistakes(texts, source, file);
  // While a message is being rewritten, its translations lag behind.
  if (mistakes && this.mode === 'development') this.emitWarning(mistakes);
  else if (mistakes) throw mistakes;

  return JSON.stringify(compileCatalogue(texts, file));
}
