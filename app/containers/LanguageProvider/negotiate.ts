import type { Locale } from 'i18n';

/** The locales that can stand in for `tag`, closest first: for pt-BR, pt-BR and then pt. */
export function fallbackChain(tag: string, locales: readonly Locale[]): Locale[] {
  const wanted = `${tag.toLowerCase()}-`;
  return locales
    .filter(({ code }) => wanted.startsWith(`${code.toLowerCase()}-`))
    .sort((a, b) => b.code.length - a.code.length);
}

const languageOf = (tag: string) => tag.toLowerCase().split('-')[0];

/** The best locale for the first of `tags` whose language is on offer at all. */
export function negotiate(tags: readonly string[], locales: readonly Locale[]) {
  for (const tag of tags) {
    const match =
      fallbackChain(tag, locales)[0] ??
      locales.find(({ code }) => languageOf(code) === languageOf(tag));
    if (match) return match;
  }
  return undefined;
}
