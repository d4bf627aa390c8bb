// The server, the inline script and the app all choose with this file, so they agree.

/** Regions that write like another: Latin American Spanish, European Portuguese, British English. */
const PARENT_REGIONS = {
  419: /^es-(?!ES|EA|IC|GQ|PH)/,
  PT: /^pt-(?!BR)/,
  GB: /^en-(?!US|CA|PH|PR)/,
  HK: /^zh-MO/,
};

/** What a tag says and what it implies: `zh-TW` is written in Hant, and `iw` is now `he`. */
function parse(tag: string) {
  // Only the well-formed start, since `Intl.Locale` throws on the likes of `en_US.UTF-8`.
  const [start = ''] =
    /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?\b/i.exec(tag.replaceAll('_', '-')) ?? [];
  const stated = new Intl.Locale(start || 'und');
  const { script, region } = stated.maximize();
  // Only two-letter codes have been renamed. `Intl` would also take `eng` for `en`.
  const language =
    /^[a-z]{3,}|^x-.*/.exec(tag.toLowerCase())?.[0] ??
    (start && stated.language.replace(/^no$/, 'nb'));
  const parent = Object.entries(PARENT_REGIONS).find(([, members]) =>
    members.test(`${language}-${region}`),
  );
  return {
    language,
    script,
    region: stated.region,
    family: parent?.[0] ?? region,
    variant: tag.slice(start.length).toLowerCase(),
  };
}

/** The offered locales in the language of `tag`, closest first. */
function rank<Entry extends { code: string }>(tag: string, offered: readonly Entry[]) {
  const wanted = parse(tag);
  return offered
    .flatMap((entry) => {
      const { language, script, region, family, variant } = parse(entry.code);
      if (language !== wanted.language) return [];

      const isParent =
        script === wanted.script &&
        [undefined, wanted.region, wanted.region && wanted.family].includes(region) &&
        wanted.variant.startsWith(variant);
      // Each counts for more than all that follow it.
      const merits = [
        entry.code.toLowerCase() === tag.toLowerCase(),
        script === wanted.script,
        isParent && region === wanted.region,
        family === wanted.family,
        isParent,
        isParent && region !== undefined,
        family === parse(language).family,
      ];
      return { entry, isParent, score: merits.reduce((sum, has) => sum * 2 + Number(has), 0) };
    })
    .sort((a, b) => b.score - a.score);
}

/** The locales whose texts can fill gaps in `tag`, closest first: for es-MX, es-MX, es-419 and es. */
export const fallbackChain = <Entry extends { code: string }>(
  tag: string,
  offered: readonly Entry[],
) => rank(tag, offered).flatMap(({ entry, isParent }) => (isParent ? [entry] : []));

/** The best locale for the first of `tags` whose language is on offer at all. */
export function negotiate<Entry extends { code: string }>(
  tags: readonly string[],
  offered: readonly Entry[],
) {
  for (const tag of tags) {
    // Whoever reads Nynorsk reads Bokmål.
    const [best] = [...rank(tag, offered), ...rank(tag.replace(/^nn\b/i, 'nb'), offered)];
    if (best) return best.entry;
  }
  return undefined;
}
