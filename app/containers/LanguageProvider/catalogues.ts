import type { MessageFormatElement } from 'react-intl';
import { DEFAULT_LOCALE, locales } from 'i18n';
import { fallbackChain } from 'shared/locales';

/** The build compiles each message and leaves out those that are not translated yet. */
export type Catalogue = Record<string, MessageFormatElement[]>;

async function importCatalogue(code: string) {
  const file = (await import(
    /* webpackChunkName: "locale-[request]", webpackExclude: /\ben\.json$/ */ `../../translations/${code}.json`
  )) as { default: Catalogue };
  return file.default;
}

/** A locale's messages over those of its parents. What is still missing shows its `defaultMessage`. */
export async function loadMessages(code: string): Promise<Catalogue> {
  const chain = fallbackChain(code, locales).filter((locale) => locale.code !== DEFAULT_LOCALE);
  const catalogues = await Promise.all(chain.map((locale) => importCatalogue(locale.code)));
  return catalogues.reduce((closer, parent) => ({ ...parent, ...closer }), {});
}
