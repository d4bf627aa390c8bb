import { fallbackChain, negotiate } from '../locales';

const offer = (codes) => codes.split(' ').map((code) => ({ code }));

describe('negotiate', () => {
  it.each([
    ['zh-TW', 'zh-Hans zh-Hant', 'zh-Hant'],
    ['zh-HK', 'zh zh-Hant', 'zh-Hant'],
    ['zh-HK', 'zh-CN zh-TW', 'zh-TW'],
    ['zh-MO', 'zh-CN zh-TW zh-HK', 'zh-HK'],
    ['zh-Hant', 'zh-CN zh-HK zh-TW', 'zh-TW'],
    ['zh-Hans-HK', 'zh-HK zh-CN', 'zh-CN'],
    ['zh-SG', 'zh-Hant zh-Hans', 'zh-Hans'],
    ['zh', 'zh-TW zh-CN', 'zh-CN'],
    ['sr-Latn-RS', 'sr sr-Latn', 'sr-Latn'],
    ['sr-ME', 'sr sr-Latn', 'sr-Latn'],
    ['sr-RS', 'sr-Latn sr-Cyrl', 'sr-Cyrl'],
    ['no', 'nn nb', 'nb'],
    ['nb-NO', 'en no', 'no'],
    ['nn-NO', 'nb nn', 'nn'],
    ['nn-NO', 'en nb', 'nb'],
    ['iw-IL', 'en he', 'he'],
    ['he', 'en iw', 'iw'],
    ['tl', 'en fil', 'fil'],
    ['pt', 'pt-PT pt-BR', 'pt-BR'],
    ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
    ['pt-PT', 'pt-BR pt', 'pt'],
    ['pt-BR', 'pt-PT pt', 'pt'],
    ['pt-BR', 'pt pt-BR', 'pt-BR'],
    ['es-MX', 'es es-419', 'es-419'],
    ['es-AR', 'es es-MX', 'es-MX'],
    ['es-419', 'es-ES es-MX', 'es-MX'],
    ['es-ES', 'es-419 es', 'es'],
    ['en-AU', 'en en-GB', 'en-GB'],
    ['en-US', 'en-GB en-CA en', 'en'],
    ['de-AT', 'de-CH de-DE', 'de-DE'],
    ['de-DE', 'de-formal de', 'de'],
    ['de-formal', 'de de-formal', 'de-formal'],
    ['de-DE-u-co-phonebk', 'en de', 'de'],
    ['ZH_tw.UTF-8', 'zh-Hans zh-Hant', 'zh-Hant'],
    ['de-', 'en de', 'de'],
  ])('gives %s, of %s, the locale %s', (tag, codes, code) => {
    expect(negotiate([tag], offer(codes))?.code).toBe(code);
    expect(negotiate([tag], offer(codes).reverse())?.code).toBe(code);
  });

  it.each(['', '*', 'und', 'x-klingon', 'english', '-', '12', '__proto__', 'ü'])(
    'passes over %j',
    (tag) => {
      expect(negotiate([tag, 'de'], offer('en de'))?.code).toBe('de');
    },
  );
});

describe('fallbackChain', () => {
  it.each([
    ['pt-BR', 'pt pt-PT pt-BR', 'pt-BR pt'],
    ['pt', 'pt pt-BR', 'pt'],
    ['es-MX', 'es es-AR es-419 es-MX', 'es-MX es-419 es'],
    ['zh-TW', 'zh zh-Hant zh-TW', 'zh-TW zh-Hant'],
    ['sr-Latn', 'sr sr-Latn', 'sr-Latn'],
    ['de-formal', 'de de-formal', 'de-formal de'],
    ['de', 'de de-formal', 'de'],
  ])('fills the gaps in %s, of %s, from %s', (tag, codes, chain) => {
    expect(fallbackChain(tag, offer(codes))).toEqual(offer(chain));
  });
});

it('matches a made-up code, such as a pseudo-locale, with itself alone', () => {
  const offered = offer('pirate x-pseudo en');
  expect(negotiate(['', '*', 'x-other', 'en'], offered)?.code).toBe('en');
  expect(fallbackChain('pirate', offered)).toEqual(offer('pirate'));
  expect(fallbackChain('x-pseudo', offered)).toEqual(offer('x-pseudo'));
});
