// Relative, because the server makes the same choice with these functions.
import { DEFAULT_LOCALE, locales as supported } from '../../i18n';
import { readPreference } from '../../utils/preferences';

export const PREFERENCE = 'locale';

/** The locales that can stand in for `tag`, closest first: for pt-BR, pt-BR and then pt. */
export function fallbackChain<Locale extends { code: string }>(
  tag: string,
  locales: readonly Locale[],
) {
  const wanted = `${tag.toLowerCase()}-`;
  return locales
    .filter(({ code }) => wanted.startsWith(`${code.toLowerCase()}-`))
    .sort((a, b) => b.code.length - a.code.length);
}

const languageOf = (tag: string) => tag.toLowerCase().split('-')[0];

/** The best locale for the first of `tags` whose language is on offer at all. */
export function negotiate<Locale extends { code: string }>(
  tags: readonly string[],
  locales: readonly Locale[],
) {
  for (const tag of tags) {
    const match =
      fallbackChain(tag, locales)[0] ??
      locales.find(({ code }) => languageOf(code) === languageOf(tag));
    if (match) return match;
  }
  return undefined;
}

/** The locale that the user chose earlier, or else the browser's. */
export function preferredLocale() {
  const tags = [readPreference(PREFERENCE) ?? '', ...navigator.languages];
  return negotiate(tags, supported)?.code ?? DEFAULT_LOCALE;
}
